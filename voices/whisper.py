"""Whisper on CTranslate2.

On a processor, writing text costs one pass through the decoder's weights for each token, while checking a given text
costs one pass in all. So a small model drafts, the chosen model checks, and it writes only when the draft fails.
The chosen model is loaded in halves, because its encoder shares the cores with the drafter and its decoder does not.
"""

import os
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import ctranslate2
import numpy as np
from faster_whisper.feature_extractor import FeatureExtractor
from faster_whisper.vad import VadOptions, get_speech_timestamps
from tokenizers import Tokenizer

from voices.audio import RATE, Samples, joined
from voices.pruning import DECODER, ENCODER, Files, rejoined
from voices.recogniser import Transcript, Vocabulary, Word

FRAMES_A_SECOND = 100
SHORTEST_WINDOW, WINDOW_MARGIN = 9, 2
"""Seconds given to the encoder, in place of Whisper's 30. With less, it misses the end and repeats itself."""
LONGEST_PIECE = 24
"""Seconds. A longer call is cut at its pauses."""
TOKENS_A_SECOND = 10
"""More than anybody says: it ends a runaway repetition."""
LONGEST_PROMPT = 180
LAST_WORD = (0.25, 1.9)
"""Seconds before the end of the speech, padding included, between which its last word begins."""
CLOSING_STOP = 0.3
"""The least chance of a text's last stop. After "forty" it has next to none, if "forty seven" was said."""
THREADS = min(4, len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1)
DRAFT_BEAM = 2
RIVALS = 12
"""How many of the likeliest tokens are compared to find a token's confidence."""
INITIALS = re.compile(r"\w\.\w")
"""Once it has written a letter and a stop, it may go on in initials: "P.O.O." Then it writes again with no stops."""
SPEECH = VadOptions(
    threshold=0.4, min_speech_duration_ms=90, max_speech_duration_s=20, min_silence_duration_ms=700, speech_pad_ms=350
)


class Whisper:
    def __init__(self, folder: Path, drafter: Path | None, vocabulary: Vocabulary) -> None:
        self._tokenizer = Tokenizer.from_file(str(folder / "tokenizer.json"))
        self._features = FeatureExtractor()
        special: Any = self._tokenizer.token_to_id
        self._end, self._untimed = special("<|endoftext|>"), special("<|notimestamps|>")
        self._start, self._draft_start = (
            [
                special("<|startofprev|>"),
                *self._encode(prompt)[-LONGEST_PROMPT:],
                special("<|startoftranscript|>"),
                special(f"<|{vocabulary.lang.partition('-')[0]}|>") or special("<|en|>"),
                special("<|transcribe|>"),
            ]
            for prompt in (vocabulary.prompt, vocabulary.draft_prompt or vocabulary.prompt)
        )
        self._spelling: list[str] = self._tokenizer.decode_batch([[token] for token in range(self._end)])
        self._likely = self._needed(vocabulary)
        # One thread: more do not make it write faster, and the checker's encoder runs beside it. It is loaded first,
        # because the copies that it is made from would add to the peak of memory.
        self._drafter = drafter and _model(drafter, 1, rejoined(drafter, self._likely))
        self._decoder = _model(folder / DECODER, THREADS)
        self._encoder = _model(folder / ENCODER, max(1, THREADS - bool(drafter)))
        self._pieces: list[Samples] = []
        self._encoded: dict[int, Any] = {}

    def unknown(self, phrases: Sequence[str]) -> list[str]:
        return []

    def feed(self, chunk: Samples, first: bool) -> str:
        return ""

    def transcribe(self, call: Samples, fed: bool) -> Transcript:
        self._pieces, self._encoded = _speech(call), {}
        if self._drafter is None or len(self._pieces) != 1:
            return self.reconsider()
        piece = self._pieces[0]
        prompt = [self._likely.index(token) for token in (*self._draft_start, self._untimed)]
        drafting = _generate(
            self._drafter, self._spectrogram(piece), prompt, piece, beam_size=DRAFT_BEAM, asynchronous=True
        )
        self._encoding(0)
        tokens = [self._likely[token] for token in drafting.result().sequences_ids[0]]
        return Transcript(self._words(tokens, [0.0] * len(tokens)), draft=True)

    def weigh(self, texts: Sequence[str]) -> list[Transcript]:
        if len(self._pieces) != 1:
            return []
        closed = (text if text.endswith((".", "?", "!")) else text.rstrip(",;:") + "." for text in texts)
        return [self._weighed(self._encode(text)) for text in closed]

    def reconsider(self) -> Transcript:
        words: list[Word] = []
        for index, piece in enumerate(self._pieces):
            sound, prompt = self._encoding(index), [*self._start, self._untimed]
            for barred in ([], [self._tokenizer.token_to_id(".")]):
                options = {"beam_size": 1, "return_logits_vocab": True, "suppress_tokens": [-1, *barred]}
                result = _generate(self._decoder, sound, prompt, piece, **options)
                tokens = result.sequences_ids[0]
                if not INITIALS.search(self._tokenizer.decode(tokens).replace("S.O.S", "SOS")):
                    break
            if tokens:
                words += self._words(tokens, map(self._confidence, tokens, result.logits[0]))
        return Transcript(tuple(words))

    def _weighed(self, tokens: list[int]) -> Transcript:
        seconds = len(self._pieces[0]) / RATE
        result = self._decoder.align(self._encoding(0), self._start, [tokens], round(seconds * FRAMES_A_SECOND))[0]
        chances = result.text_token_probs
        score = float(np.log(np.add(chances, 1e-9)).sum())
        # The chances leave out the end of the text, so its closing stop and its timing must show if it stops short.
        last = max((at for at, token in enumerate(tokens) if self._spelling[token].startswith(" ")), default=0)
        begins = min((step for at, step in result.alignments if at >= last), default=0) * 2 / FRAMES_A_SECOND
        if chances[-1] < CLOSING_STOP or not LAST_WORD[0] <= seconds - begins <= LAST_WORD[1]:
            chances[last] = 0.0
        return Transcript(self._words(tokens, chances), score=score)

    def _encode(self, text: str) -> list[int]:
        tokens: list[int] = self._tokenizer.encode(f" {text}", add_special_tokens=False).ids
        return tokens

    def _needed(self, vocabulary: Vocabulary) -> list[int]:
        """The tokens that the drafter keeps. The checker keeps all, so it refuses a draft forced out of other talk."""
        words = {word for text in (vocabulary.prompt, *vocabulary.phrases) for word in re.findall(r"[^\W\d]+", text)}
        forms = {form for word in words for form in (word, word.lower(), word.capitalize())}
        needed = {*self._encode(f"{' '.join(forms)} a, a. a?"), *self._start, *self._draft_start}
        return sorted({*needed, *range(self._end, self._untimed + 1)})

    def _spectrogram(self, piece: Samples) -> Any:
        frames = 2 * round(max(SHORTEST_WINDOW, len(piece) / RATE + WINDOW_MARGIN) * FRAMES_A_SECOND / 2)
        mel = self._features(np.pad(piece, (0, frames * RATE // FRAMES_A_SECOND - len(piece))))
        return ctranslate2.StorageView.from_array(np.ascontiguousarray(mel[None, :, :frames]))

    def _encoding(self, index: int) -> Any:
        if index not in self._encoded:
            self._encoded[index] = self._encoder.encode(self._spectrogram(self._pieces[index]))
        return self._encoded[index]

    def _confidence(self, token: int, step: Any) -> float:
        """The token's share of the likeliest ones. Another letter case agrees with it, and punctuation abstains."""
        logits = np.asarray(step)[: self._end]
        mine = self._spelling[token].strip().casefold()
        agreeing = total = 1e-9
        for rival in np.argpartition(logits, -RIVALS)[-RIVALS:]:
            theirs = self._spelling[rival].strip().casefold()
            if any(map(str.isalpha, theirs)):
                share = float(np.exp(min(logits[rival] - logits[token], 0)))
                total += share
                agreeing += share * (theirs.startswith(mine) or mine.startswith(theirs))
        return agreeing / total

    def _words(self, tokens: Sequence[int], chances: Iterable[float]) -> tuple[Word, ...]:
        """A word is as sure as its weakest token, punctuation aside."""
        groups: list[list[tuple[int, float]]] = []
        for token, chance in zip(tokens, chances, strict=False):
            if token < self._end:
                if not groups or self._spelling[token].startswith(" "):
                    groups.append([])
                groups[-1].append((token, 1.0 if self._spelling[token].strip() in ",.!?;:" else chance))
        words = (
            Word(self._tokenizer.decode([token for token, _ in group]).strip(), min(chance for _, chance in group))
            for group in groups
        )
        return tuple(word for word in words if word.text)


def _model(folder: Path, threads: int, files: Files | None = None) -> Any:
    return ctranslate2.models.Whisper(str(folder), compute_type="int8", intra_threads=threads, files=files)


def _generate(model: Any, sound: Any, prompt: list[int], piece: Samples, **options: Any) -> Any:
    most = 8 + round(TOKENS_A_SECOND * len(piece) / RATE)
    # CTranslate2 writes half of `max_length` at most, and no more than the prompt leaves of it.
    limit = min(448, max(2 * most, len(prompt) + most))
    return model.generate(sound, [prompt], max_length=limit, **options)[0]


def _speech(call: Samples) -> list[Samples]:
    """The call without its long silences, in pieces that fit the encoder. Given no speech, Whisper invents some."""
    peak = float(np.abs(call).max(initial=0))
    if peak < 1e-3:
        return []
    call = call * np.float32(0.7 / peak)
    pieces: list[Samples] = []
    for span in get_speech_timestamps(call, SPEECH):
        part = call[span["start"] : span["end"]]
        if pieces and len(pieces[-1]) + len(part) <= LONGEST_PIECE * RATE:
            pieces[-1] = joined([pieces[-1], part])
        else:
            pieces.append(part)
    return pieces
