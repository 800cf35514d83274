"""A PulseAudio server of the test's own, with two null sinks: a mouth before the microphone, and a room."""

import os
import subprocess
import tempfile
import threading
import time
from contextlib import contextmanager
from pathlib import Path

import numpy as np

from voices.audio import RATE, from_pcm, to_pcm

RAW = ["--raw", "--format=s16le", f"--rate={RATE}", "--channels=1"]


class Studio:
    def __init__(self, folder):
        socket = folder / "socket"
        (folder / "alsa.conf").write_text("pcm.!default { type pulse }\n", encoding="utf-8")
        (folder / "client.conf").write_text("autospawn = no\n", encoding="utf-8")
        self.environment = {
            "PULSE_SERVER": f"unix:{socket}",
            "PULSE_CLIENTCONFIG": str(folder / "client.conf"),
            "PULSE_COOKIE": str(folder / "cookie"),
            "PULSE_SINK": "room",
            "PULSE_SOURCE": "mouth.monitor",
            "ALSA_CONFIG_PATH": str(folder / "alsa.conf"),
        }
        self._env = os.environ | self.environment
        modules = [
            f"module-null-sink sink_name={name} rate={RATE} channels=1 norewinds=1" for name in ("mouth", "room")
        ]
        modules.append(f"module-native-protocol-unix socket={socket} auth-anonymous=1")
        self._server = subprocess.Popen(
            ["pulseaudio", "-n", "--exit-idle-time=-1", "--use-pid-file=no", *(f"--load={each}" for each in modules)],
            env=self._env | dict.fromkeys(("HOME", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME"), str(folder)),
            stderr=subprocess.DEVNULL,
        )
        for _ in range(600):
            if socket.exists() or self._server.poll() is not None:
                break
            time.sleep(0.05)
        assert socket.exists(), "PulseAudio did not start"
        self._blocks = []
        tap = ["parec", "-d", "room.monitor", "--latency-msec=30", *RAW]
        self._tap = subprocess.Popen(tap, env=self._env, stdout=subprocess.PIPE)
        self._reader = threading.Thread(target=self._listen, daemon=True)
        self._reader.start()

    def _listen(self):
        with self._tap.stdout as pipe:
            while len(block := pipe.read(640)) == 640:
                samples = from_pcm(np.frombuffer(block, np.int16))
                if np.abs(samples).max() > 1e-3:
                    self._blocks.append((time.monotonic(), samples))

    def speak(self, samples):
        """Returns when it has been said. The long buffer keeps a busy machine from putting gaps in the speech."""
        player = ["paplay", "-d", "mouth", "--latency-msec=2000", *RAW]
        subprocess.run(player, input=to_pcm(samples).tobytes(), env=self._env, check=True)

    def sounds(self, since=0.0):
        """Each 20 ms that was not silent in the room, with its time on the monotonic clock."""
        return [(at, block) for at, block in list(self._blocks) if at >= since]

    def unplug(self):
        for process in (self._tap, self._server):
            process.kill()
            process.wait()
        self._reader.join()


@contextmanager
def studio():
    with tempfile.TemporaryDirectory(prefix="pulse-") as folder:  # a socket's path must be short
        made = Studio(Path(folder))
        try:
            yield made
        finally:
            made.unplug()
