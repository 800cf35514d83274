"""Câmbio's hearing beside stock faster-whisper, and the wait for an answer at the desk. Prints docs/voice.md's table.

The recognisers take turns on each clip, with the same weights, and all their texts go through Câmbio's reader.
The desk is the real one, on a PulseAudio server of its own. Run it on a quiet Linux machine:

    python -m tests.benchmarks.speech [--clips FOLDER] [--human FOLDER] [--every N]
"""

import argparse
import asyncio
import csv
import json
import os
import re
import statistics
import tempfile
import time
from collections import Counter, defaultdict
from contextlib import closing
from itertools import groupby
from pathlib import Path

import pytest

from tests.speech.desk import CLIPS, desk_for, write_drill
from tests.voices import needs, pulse
from trainer.session.library import find_line
from trainer.speech.hearing import Ear
from trainer.speech.mending import sound
from trainer.speech.preferences import Preferences
from voices.audio import RATE, joined, read_audio
from voices.models import WHISPER
from voices.pruning import VOCABULARY, WEIGHTS, rejoined

OURS, STOCK, TUNED = "Câmbio", "faster-whisper, defaults", "faster-whisper, greedy, our prompt"
PERMISSIONS = {"authorise_departure", "grant_occupation", "end_occupation", "authorise_pass_signal"}
SESSIONS = 3


def stock_model():
    """Our converted model without its one change, the bar on writing figures.

    The libraries are imported here, so that they do not count in the desk's memory.
    """
    from faster_whisper import WhisperModel

    from voices.conversion import bias_against_figures
    from voices.whisper import THREADS

    folder = WHISPER["small"].folder
    files = rejoined(folder) | {"tokenizer.json": (folder / "tokenizer.json").read_bytes()}
    bias = bias_against_figures(json.loads(files[VOCABULARY])).tobytes()
    assert files[WEIGHTS].count(bias) == 1
    files[WEIGHTS] = files[WEIGHTS].replace(bias, bytes(len(bias)))
    return WhisperModel(str(folder), device="cpu", compute_type="int8", cpu_threads=THREADS, files=files)


def outcome(clip, reading):
    """`misread` if a value or a permission was found that was not said; `missed` if one that was said was not."""
    acts = [act.to_json() for act in reading.acts]
    if {act["act"] for act in acts} & ({*clip["not"]} | PERMISSIONS - {due["act"] for due in clip["acts"]}):
        return "misread"
    lost = [due for due in clip["acts"] if not any(due.items() <= act.items() for act in acts)]
    alike = [(due, act) for due in lost for act in acts if act["act"] == due["act"]]
    if any(act.get(key, value) != value for due, act in alike for key, value in due.items()):
        return "misread"
    return "missed" if lost else "right"


def hearers(ear, stock):
    """Each gives the reading of a sound, and whether the trainee would be asked to confirm it."""

    def ours(call):
        heard = ear.hear(call)
        return heard.reading, heard.doubtful

    def theirs(call, **options):
        segments, _ = stock.transcribe(call, language=ear.radio.lang.partition("-")[0], **options)
        reading = ear.radio.reader.read("".join(segment.text for segment in segments))
        return reading, bool(reading.doubts or reading.unread)

    tuned = {"beam_size": 1, "without_timestamps": True, "initial_prompt": ear.vocabulary.prompt}
    return {OURS: ours, STOCK: theirs, TUNED: lambda call: theirs(call, **tuned)}


def compare(folder, every, stock):
    def setting(clip):
        return clip["line"], clip["lang"]

    clips = [json.loads(row) for row in (folder / "clips.jsonl").read_text(encoding="utf-8").splitlines()][::every]
    outcomes, ratios, seconds, cpu = defaultdict(Counter), defaultdict(list), Counter(), Counter()
    for (line, lang), group in groupby(sorted(clips, key=setting), setting):
        with closing(Ear(*find_line(line), lang, Preferences())) as ear:
            ear.unknown_places()
            for clip in group:
                call = read_audio(folder / clip["file"])
                for name, hear in hearers(ear, stock).items():
                    started, spent = time.perf_counter(), processor_seconds(ear)
                    reading, doubtful = hear(call)
                    took = time.perf_counter() - started
                    seconds[name] += took
                    cpu[name] += processor_seconds(ear) - spent
                    ratios[name].append(took * RATE / len(call))
                    result = outcome(clip, reading)
                    outcomes[name].update(["doubted" if doubtful else result, *["in acts"] * (result == "right")])
    for name, count in outcomes.items():
        row(
            f"{name}, {len(clips)} synthetic calls",
            f"{count['in acts']} right in acts. {count['right']} right and sure, {count['doubted']} doubted, "
            f"{count['missed']} with something missed and sure, {count['misread']} misread and sure. "
            f"{statistics.median(ratios[name]):.2f} × real time (median)",
        )
    for name in (STOCK, TUNED):
        row(
            f"Speed against {name}",
            f"{seconds[name] / seconds[OURS]:.1f} times as fast; {cpu[name] / cpu[OURS]:.1f} in processor time",
        )


def processor_seconds(ear):
    """Of this process and the recogniser's. Other programs disturb it less than they do the clock."""
    fields = Path(f"/proc/{ear.recogniser.worker.pid}/stat").read_text(encoding="utf-8").rpartition(")")[2].split()
    return time.process_time() + (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def human(folder, every):
    with (folder / "transcripts.tsv").open(encoding="utf-8", newline="") as file:
        said = {clip["file"]: clip["text"] for clip in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)}
    calls = {text: read_audio(folder / name) for name, text in said.items()}
    numbers, talk = [text for text in calls if " " not in text], [text for text in calls if " " in text][::every]
    threes = [[numbers[digit * step % 10] for step in (1, 3, 7)] for digit in range(1, 10) if digit != 5]
    with closing(Ear(*find_line("guapimirim"), "pt-BR", Preferences())) as ear:
        for what, sets in (("one number from 0 to 20", [[each] for each in numbers]), ("three digits spliced", threes)):
            heard = [(" ".join(words), ear.hear(joined(map(calls.get, words)))) for words in sets[::every]]
            wrong = [(text, each) for text, each in heard if sound(each.text) != sound(text)]
            sure = [f"“{each.text}” for “{text}”" for text, each in wrong if each.text and not each.doubtful]
            right = f"{len(heard) - len(wrong)} of {len(heard)} word for word"
            row(f"Human, {what}", f"{right}; {len(sure)} wrong and sure{': ' * bool(sure)}{', '.join(sure)}")
        acts = sum(bool(ear.hear(calls[text]).reading.acts) for text in talk)
        row("Human, ordinary talk", f"{acts} of {len(talk)} sentences gave an act")


def peak_megabytes(pid):
    return int(re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{pid}/status").read_text(encoding="utf-8"))[1]) / 1000


async def at_the_desk(home):
    """The controller's authority, ended by F2, and the driver's read-back."""
    drill, waits = write_drill(home), []
    Preferences(speak=True).save()
    with pulse.studio() as studio:
        os.environ.update(studio.environment)
        for _ in range(SESSIONS):
            async with desk_for(drill) as desk:
                handset = desk.bar.handset
                await asyncio.to_thread(handset.ear.unknown_places)
                await desk.until(lambda: not desk.bar.sounding)
                ended = await desk.speak(studio, "authority")
                await desk.until(lambda ended=ended: studio.sounds(ended))
                waits.append(studio.sounds(ended)[0][0] - ended)
                parts = (
                    handset.ear.recogniser,
                    handset.microphone,
                    handset.loudspeaker,
                    handset.soundtrack.synthesiser,
                )
                peaks = [peak_megabytes(part.worker.pid) for part in parts]
    row("End of speech to the answer's first sound", f"{statistics.median(waits):.1f} s (median of {SESSIONS})")
    whole = sum(peaks) + peak_megabytes("self")
    row("Peak memory", f"recogniser {peaks[0]:.0f} MB; {whole:.0f} MB with the desk and the sound processes")


def row(measure, result):
    print(f"| {measure} | {result} |", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--clips", type=Path, default=CLIPS, help="calls with a clips.jsonl; default: the tests' own")
    parser.add_argument("--human", type=Path, help="Brazilians saying 0 to 20 and sentences, with a transcripts.tsv")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="take only every Nth clip")
    options, _ = parser.parse_known_args()
    for folder, index in ((options.clips, "clips.jsonl"), (options.human, "transcripts.tsv")):
        if folder and not (folder / index).is_file():
            parser.error(f"no {folder / index}")
    try:
        needs.whisper(), needs.espeak(), needs.sound_server()
    except pytest.skip.Exception as reason:
        print(f"skipped: {reason}")
        return
    with tempfile.TemporaryDirectory() as home:
        os.environ["CAMBIO_HOME"] = home
        print("| measure | result |\n|---|---|")
        asyncio.run(at_the_desk(Path(home)))  # first, while this process holds no model
        if options.human:
            human(options.human, options.every)
        else:
            row("Human speech", "not measured: give --human FOLDER")
        compare(options.clips, options.every, stock_model())


if __name__ == "__main__":
    main()
