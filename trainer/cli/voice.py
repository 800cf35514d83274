"""`cambio hear` and `cambio voice`: recognising recordings, and setting up, listing and testing sound."""

import time
from collections.abc import Callable
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from trainer.cli.options import json_option, language_option, print_json
from trainer.errors import BadInput, nearest
from trainer.messages import tr

if TYPE_CHECKING:
    from trainer.speech.hearing import Ear

line_option = click.option(
    "--line", "line_id", default="guapimirim", show_default=True, help="The line whose places and prefixes are meant."
)


def engine_options(command: Callable[..., None]) -> Callable[..., None]:
    folder = click.Path(exists=True, file_okay=False, resolve_path=True)
    command = click.option("--model", type=folder, help="A Vosk model folder of your own, for this language.")(command)
    command = click.option("--size", type=click.Choice(["tiny", "base", "small"]), help="Whisper's size.")(command)
    return click.option("--recogniser", type=click.Choice(["whisper", "vosk"]), help="Default: the saved one.")(command)


def _ear(line_id: str, lang: str, **engine: Any) -> "Ear":
    from trainer.session.library import find_line
    from trainer.speech.hearing import Ear
    from trainer.speech.preferences import Preferences

    return Ear(*find_line(line_id), lang, Preferences.saved(), **engine)


@click.command("hear")
@click.argument("files", nargs=-1, required=True, type=click.Path())
@click.option("--line", "line_id", required=True, metavar="LINE", help="The line whose places and prefixes are meant.")
@engine_options
@json_option
@language_option
def hear_command(files: tuple[str, ...], line_id: str, as_json: bool, lang: str, **engine: Any) -> None:
    """Recognise recorded calls: WAV, FLAC, Ogg, MP3 or M4A, up to a minute each.

    The model is downloaded the first time. No sound leaves this machine.
    """
    from trainer.speech.console import make_ready
    from trainer.speech.faults import as_bad_input
    from voices.audio import read_audio

    with closing(_ear(line_id, lang, **engine)) as ear:
        for file in files:  # a bad file is refused before any download or output
            with as_bad_input(Path(file)):
                read_audio(Path(file))
        make_ready(ear)
        for file in files:
            start = time.perf_counter()
            heard = ear.hear_file(Path(file))
            seconds = round(time.perf_counter() - start, 3)
            if as_json:
                acts = [act.to_json() for act in heard.reading.acts]
                doubt = {"doubtful": heard.doubtful, "doubts": heard.reading.doubts, "unsure": heard.unsure}
                print_json({"file": file, "text": heard.text, "acts": acts, **doubt, "seconds": seconds})
            else:
                click.echo("\n  ".join([f"{file}: {heard.text}", *ear.account(heard, lang)]))


@click.group("voice", invoke_without_command=True)
@json_option
@language_option
@click.pass_context
def voice_command(ctx: click.Context, as_json: bool, lang: str) -> None:
    """Set up and test speech. With no command, lists devices, voices, models and settings."""
    if ctx.invoked_subcommand is None:
        from trainer.speech.inventory import describe, inventory

        found = inventory(lang)
        print_json(found) if as_json else click.echo(describe(found))


@voice_command.command("setup")
@engine_options
@line_option
@json_option
@language_option
def setup_command(line_id: str, as_json: bool, lang: str, **engine: Any) -> None:
    """Choose a recogniser, download its model, and check that it loads and knows the line's places."""
    from trainer.speech.console import make_ready

    with closing(_ear(line_id, lang, **engine)) as ear:
        make_ready(ear)
        ear.preferences.save()
        chosen = ear.recogniser.engine
        folders = [str(folder) for folder in chosen.folders()]
        if as_json:
            print_json({"recogniser": chosen.name, "models": folders, "unknown_places": ear.unknown_places()})
        else:
            click.echo(tr("voice.ready", name=chosen.name, folders=", ".join(folders)))


@voice_command.command("set")
@click.option(
    "--microphone", metavar="NAME", help='A name that `cambio voice` lists, or part of one; "" for the default.'
)
@click.option("--loudspeaker", metavar="NAME", help="Likewise.")
@click.option("--pause", type=click.FloatRange(0, 10), help="Seconds of silence that end a call; 0 for F2 alone.")
@click.option("--speak/--no-speak", default=None, help="Whether colleagues are heard. The first F2 turns it on.")
@click.option("--listen-only/--no-listen-only", default=None, help="Hide colleagues' text until the debrief.")
@click.option("--keep-audio/--no-keep-audio", default=None, help="Keep the trainee's calls with the session.")
@json_option
@language_option
def set_command(as_json: bool, lang: str, **changes: Any) -> None:
    """Change the voice settings, and show them."""
    from trainer.speech.inventory import describe_settings
    from trainer.speech.preferences import Preferences

    if changes["pause"] != changes["pause"]:
        raise click.BadParameter("nan", param_hint="--pause")
    for setting, kind in (("microphone", "input"), ("loudspeaker", "output")):
        changes[setting] = changes[setting] and _device(changes[setting], kind)
    preferences = Preferences.saved().but(**changes)
    preferences.save()
    print_json(preferences.model_dump()) if as_json else click.echo(describe_settings(preferences.model_dump()))


def _device(typed: str, kind: str) -> str:
    from trainer.speech.faults import as_bad_input
    from voices.devices import list_devices

    with as_bad_input():
        names = list(dict.fromkeys(device.name for device in list_devices() if device.kind == kind))
    fitting = [typed] if typed in names else [name for name in names if typed.casefold() in name.casefold()]
    if len(fitting) != 1:
        raise BadInput(tr("voice.which_device", name=typed, nearest=", ".join(fitting or nearest(typed, names)) or "—"))
    return fitting[0]


@voice_command.command("say")
@click.argument("text")
@click.option("--out", type=click.Path(dir_okay=False, path_type=Path), help="Write a .wav or .flac file instead.")
@click.option("--voice", "number", type=click.IntRange(0), default=0, help="Which colleague's voice, from 0.")
@click.option("--noise", type=click.FloatRange(0, 1), default=0.1, show_default=True, help="Radio noise.")
@line_option
@language_option
def say_command(text: str, out: Path | None, number: int, noise: float, line_id: str, lang: str) -> None:
    """Hear a text as a colleague would say it over the radio: a way to try a place's `pronounce`."""
    from trainer.speech.faults import as_bad_input
    from trainer.speech.preferences import Preferences
    from trainer.speech.soundcheck import radio_call
    from voices.audio import write_audio
    from voices.devices import Loudspeaker

    if out and out.suffix.lower() not in (".wav", ".flac"):
        raise BadInput(tr("voice.bad_suffix"), out)
    with as_bad_input():
        sound = radio_call(_ear(line_id, lang).radio, text, number, noise)
        write_audio(out, sound) if out else Loudspeaker(Preferences.saved().loudspeaker).play(sound)


@voice_command.command("test")
@line_option
@json_option
@language_option
def test_command(line_id: str, as_json: bool, lang: str) -> None:
    """Play a horn and a call, then listen to one of yours and show what was understood."""
    from trainer.speech.soundcheck import soundcheck

    with closing(_ear(line_id, lang)) as ear:
        result = soundcheck(ear, lang)
    print_json(result) if as_json else click.echo("\n".join(result["report"]))
