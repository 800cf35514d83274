"""Vosk: a streaming recogniser, held to a grammar of the vocabulary's words."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import vosk

from voices.audio import RATE, Samples, to_pcm
from voices.recogniser import UNKNOWN, Transcript, Vocabulary, Word


class Vosk:
    def __init__(self, folder: Path, vocabulary: Vocabulary) -> None:
        self._model = vosk.Model(str(folder))
        # Vosk would drop a word that its lexicon lacks, and join that word's neighbours as if they were a phrase.
        phrases = [phrase.lower() for phrase in vocabulary.phrases if not self.unknown([phrase])]
        grammar = json.dumps([*dict.fromkeys(phrases), UNKNOWN], ensure_ascii=False)
        self._recogniser = vosk.KaldiRecognizer(self._model, RATE, grammar)
        self._recogniser.SetWords(True)
        self._words: list[Word] = []
        self._fed = 0

    def unknown(self, phrases: Sequence[str]) -> list[str]:
        find = self._model.vosk_model_find_word
        return [phrase for phrase in phrases if any(find(word) < 0 for word in phrase.lower().split())]

    def feed(self, chunk: Samples, first: bool) -> str:
        if first:
            self._recogniser.Reset()
            self._words, self._fed = [], 0
        self._fed += len(chunk)
        if len(chunk) and self._recogniser.AcceptWaveform(to_pcm(chunk).tobytes()):
            self._keep(json.loads(self._recogniser.Result()))
        partial = json.loads(self._recogniser.PartialResult()).get("partial", "")
        return f"{Transcript(tuple(self._words)).text} {partial}".strip()

    def transcribe(self, call: Samples, fed: bool) -> Transcript:
        if not fed or not self._fed:
            self.feed(call[:0], first=True)
        for start in range(self._fed, len(call), RATE // 4):
            self.feed(call[start : start + RATE // 4], first=False)
        self._keep(json.loads(self._recogniser.FinalResult()))
        self._fed = 0
        return self.reconsider()

    def weigh(self, texts: Sequence[str]) -> list[Transcript]:
        return []

    def reconsider(self) -> Transcript:
        return Transcript(tuple(self._words) if any(word.text != UNKNOWN for word in self._words) else ())

    def _keep(self, result: dict[str, Any]) -> None:
        self._words += [Word(each["word"], each["conf"]) for each in result.get("result", ())]
