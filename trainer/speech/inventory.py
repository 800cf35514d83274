"""What this machine has for speech: devices, voices, models and settings."""

from contextlib import closing
from dataclasses import asdict
from typing import Any

from trainer.messages import tr
from trainer.speech.faults import advice
from trainer.speech.preferences import Preferences
from voices.devices import list_devices
from voices.faults import VoiceFault
from voices.models import VOSK, WHISPER, models_folder
from voices.synthesiser import Synthesiser


def inventory(lang: str) -> dict[str, Any]:
    preferences, faults = Preferences.saved(), []
    found: dict[str, Any] = {"devices": [], "voices": [], "models_folder": str(models_folder())}
    try:
        found["devices"] = [asdict(device) for device in list_devices()]
        kinds = {device["kind"] for device in found["devices"]}
        faults += [VoiceFault("no_microphone")] * ("input" not in kinds)
        faults += [VoiceFault("no_loudspeaker")] * ("output" not in kinds)
    except VoiceFault as fault:
        faults.append(fault)
    try:
        synthesiser = Synthesiser(lang)
        with closing(synthesiser.worker):
            found["voices"] = synthesiser.voices()
        faults += [VoiceFault("no_synthesiser", lang)] * (not found["voices"])
    except VoiceFault as fault:
        faults.append(fault)
    engine = preferences.engine(lang)
    faults += [VoiceFault("no_model")] * bool(engine.missing())
    found["models"] = [
        {"name": model.name, "megabytes": model.megabytes, "installed": model.folder.is_dir(), "used": used}
        for model in (*WHISPER.values(), *VOSK.values())
        for used in [model in engine.models()]
    ]
    return found | {"settings": preferences.model_dump(), "faults": [advice(fault) for fault in faults]}


def describe(found: dict[str, Any]) -> str:
    sections = {
        tr(f"voice.list_{kind}"): [
            _starred(device["name"], device["default"]) for device in found["devices"] if device["kind"] == kind
        ]
        for kind in ("input", "output")
    }
    sections[tr("voice.list_voices")] = [_starred(name, False) for name in found["voices"]]
    sections[tr("voice.list_models", folder=found["models_folder"])] = [
        _starred(f"{model['name']:<28} {state}", model["used"])
        for model in found["models"]
        for state in [tr("voice.installed") if model["installed"] else tr("voice.to_download", **model)]
    ]
    lists = ["\n".join([title, *(rows or ["    —"])]) for title, rows in sections.items()]
    return "\n\n".join([*lists, describe_settings(found["settings"]), *found["faults"]])


def describe_settings(settings: dict[str, Any]) -> str:
    def shown(value: Any) -> str:
        if isinstance(value, dict):
            return ", ".join(f"{lang}: {folder}" for lang, folder in value.items()) or "—"
        if value is None or isinstance(value, bool):
            return tr("voice.yes" if value else "voice.no")
        return tr("voice.default") if value == "" else tr("voice.value", value=value)

    rows = [f"    {tr(f'voice.setting_{name}'):<32} {shown(settings[name])}" for name in Preferences.model_fields]
    return "\n".join([tr("voice.list_settings"), *rows])


def _starred(text: str, star: bool) -> str:
    return f"  {'*' if star else ' '} {text}"
