"""Launch to a usable menu, against an empty Textual app, and the desk's memory and CPU while it waits.

Each figure comes from a new process. The launch is timed from the start of the process until it has painted its
first screen and answered a key, through the real `cambio` command, with a trainee on record. The two programs take
turns, so that both meet the same machine; where it is busy, trust the processor times.
A first run of each, which is not counted, compiles the bytecode as an installer does.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

RUNS = 15
MOST_RATIO = 1.5
IDLE_SECONDS = 10

# Runs whatever app follows without a terminal, and calls `ready` once its first screen is painted.
HEADLESS = """
import os, sys
def headless():
    from textual.app import App
    run = App.run
    App.run = lambda app: run(app, headless=True, size=(80, 24))
    App.on_ready = lambda app: ready(app)
    return App
"""
AT_FIRST_KEY = """
import asyncio, time
def ready(app):
    app.run_worker(press(app))
async def press(app):
    app.simulate_key("down")
    while app.TITLE and not app.focused.highlighted:
        await asyncio.sleep(0.002)
    app.call_after_refresh(leave)
def leave():
    print(time.process_time())
    os._exit(0)
"""
WHILE_WAITING = f"""
import asyncio, time
def ready(app):
    app.run_worker(measure(app))
async def measure(app):
    while type(app.screen).__name__ != "BriefingScreen":
        await asyncio.sleep(0.1)
    app.simulate_key("enter")
    await asyncio.sleep(5)
    assert type(app.screen).__name__ == "DeskScreen"
    assert "onnxruntime" in sys.modules
    before = time.process_time()
    await asyncio.sleep({IDLE_SECONDS})
    print(f"desk waiting: {{100 * (time.process_time() - before) / {IDLE_SECONDS}:.1f}} % of one core")
    if sys.platform != "win32":
        import resource
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        print(f"peak memory: {{peak:.0f}} MB (limit 250)")
    os._exit(0)
"""
EMPTY = "headless()().run()"
CAMBIO = """
from trainer.cli import desk, main
desk.wants_plain = lambda asked: not headless()
main.main()
"""


def launch(program, environment):
    """Seconds on the wall clock, and of the processor."""
    started = time.perf_counter()
    command = [sys.executable, "-c", on_real_stdout(HEADLESS + AT_FIRST_KEY + program)]
    done = subprocess.run(command, env=environment, check=True, capture_output=True, timeout=60)
    return time.perf_counter() - started, float(done.stdout)


def on_real_stdout(script):
    """Textual captures `print` while it runs."""
    return "import functools, sys\nprint = functools.partial(print, file=sys.__stdout__, flush=True)\n" + script


def main():
    with tempfile.TemporaryDirectory() as home:
        environment = {**os.environ, "CAMBIO_HOME": home, "PYTHONPYCACHEPREFIX": str(Path(home, "bytecode"))}
        environment.pop("PYTHONDONTWRITEBYTECODE", None)
        Path(home, "settings.json").write_text('{"trainee": "Ana", "lang": "pt-BR"}', encoding="utf-8")
        pairs = [(launch(EMPTY, environment), launch(CAMBIO, environment)) for _ in range(RUNS + 1)][1:]
        ratios = []
        for at, clock in enumerate(("wall clock", "processor")):
            empty, cambio = (statistics.median(run[at] for run in each) for each in zip(*pairs, strict=True))
            ratios.append(cambio / empty)
            print(f"{clock}, medians of {RUNS}: empty Textual app {empty:.3f} s, the menu {cambio:.3f} s", end="; ")
            print(f"ratio {ratios[-1]:.2f} (limit {MOST_RATIO})", flush=True)
        arguments = ["play", "points-facing", "--role", "controller", "--seed", "1", "--trainee", "Ana"]
        command = [sys.executable, "-c", on_real_stdout(HEADLESS + WHILE_WAITING + CAMBIO), *arguments]
        subprocess.run(command, env=environment, check=True, timeout=120)
    return int(ratios[0] > MOST_RATIO)


if __name__ == "__main__":
    sys.exit(main())
