"""Every threshold of the reader: how sure, how alike, how far a word reaches, and how much is too much."""

from typing import NamedTuple

# How sure the model has to be. These were chosen on tests/radio/calls/tuning, which it is not trained on.


class Needed(NamedTuple):
    whole: float
    """To read an act that the phraseology's patterns find too, in a call whose every word they account for."""
    agreed: float
    """The same, in any other call."""
    alone: float
    """To read one that only the model finds."""
    asking: float
    """To ask about one, in a call that is otherwise understood."""


NEEDED = {
    "permission": Needed(whole=0.45, agreed=0.7, alone=0.9, asking=0.3),
    "ordinary": Needed(whole=0.08, agreed=0.3, alone=0.5, asking=0.35),
    "stop": Needed(whole=0.08, agreed=0.2, alone=0.4, asking=0.25),
    "slight": Needed(whole=0.08, agreed=0.25, alone=0.4, asking=1),
}
"""By the `risk` that each act declares."""

SUSPECT = 0.98
"""For an act that may be in a mood."""

UNUSUAL = 0.95
"""For a permission with a word that none has been given in."""

ONLY_CANDIDATE = 0.25
"""In a call that holds nothing else, an act that is no permission is read from here, if no other comes near it."""

CONDITIONAL, PERHAPS_CONDITIONAL = 0.8, 0.3
"""A permission on a condition fails whoever gives it, so it needs strong evidence too."""

FAINTEST = 0.08
"""A call that holds nothing else is asked about from here: to pass over an act in silence is worse than to ask."""

FAINTEST_REPLY = 0.15
"""The same, for an act with no values, which ordinary talk is more often faintly like."""

MOOD = 0.5
KIND_OF_MOOD = 0.3
"""That something is denied, asked or the like; and then, which act it is."""

MARK = 0.5
CHOICE_SURE, CHOICE_SPELT = 0.5, 0.2
IN_CLAUSE = 0.5

VALUE_SURE = 0.5
VALUE_DOUBT = 0.25
VALUE_LEAD = 0.4
"""A value is taken from the first of these. From the second it is a doubt, unless another leads it by the third."""

SECOND_ACT = 0.8
"""For a second value that would make two acts of one."""

ANNOUNCED = 0.15
"""Enough for the only value that the call announces for a field, such as "linha 2"."""

# Likeness. A slip is one letter added, lost or changed, or two swapped. The first sound must be right, which keeps
# "incorreto" from "correto" and "unauthorised" from "authorised". A mistyped number is never guessed at.

ONE_SLIP_FROM = 6
"""Shorter words are too often one slip from another real word ("parte", "porte")."""

TWO_SLIPS_FROM = 11
"""Only words this long stay clear of their neighbours with two slips."""

SOUND_AND_SLIP_FROM = 8
"""From this length a word may be both spelt by ear and one slip out ("canselda")."""

LOST_LETTER_FROM = 4
"""From this length a word may lack a letter or have two swapped ("lnha", "linah"), which seldom makes a real word."""

PLACE_ONE_SLIP_FROM = 5
PLACE_TWO_SLIPS_FROM = 8
"""Names of places are unlike ordinary words and harder to spell, so they are given more room."""

PLACE_MARGIN = 1
"""A second place within this many slips of the best one makes the name doubtful."""

GLUED_WORD_FROM = 6
"""An unknown word is parted in two only if one half is this long: short words make up many others by chance."""

LONGEST_SURNAME = 6
"""Up to this length, an unknown word with a capital in mid-sentence is a name, not a mistyped word."""

LONGEST_WORD = 30
"""Anything longer is no word of any language here, and is not compared."""

# Reach, in tokens.

GAP_TOKENS = 12
"""The most that a pattern steps over between two of its words: enough for a line, two places and a time."""

GAP_WORDS = 2
"""Of those, how many may be words that carry meaning of their own."""

MARKER_REACH = 4
"""From a value back to the word that announces it: "velocidade máxima permitida de 20"."""

CLAUSE_MARGIN = 4
"""Words before a permission, with no pause between, that count as part of its clause: "too early to proceed"."""

CORRECTION_REACH = 5
"""From "digo" to the new value: the speaker may go back a few words."""

LOOK_AROUND = 24
"""The farthest that any stage searches from a token, which keeps reading linear in the length of the text."""

SLIGHT_WEIGHT = 0.4
"""Of two patterns for the same words the one with more words wins; a value or an article counts for this."""

# What it costs to give a value to an act. The cheapest act gets it.

TOKEN_COST = 0.05
COMMA_COST = 2.0
SENTENCE_COST = 12.0
AHEAD_COST = 1.0
"""Values follow their verb more often than they precede it."""

CROSSING_COST = 1.5
"""For each other act in between."""

STAND_IN_COST = 3.0
"""For a value that fits only by standing for another field: "chegou a Magé"."""

SECOND_CHOICE = 5.0
"""When the cheapest act already has that field, a later act at most this much dearer gets the value."""

# Too much.

LONGEST_UNMARKED_DURATION = 299
"""With no word to say which, "4 horas" is a length of time and "5 horas" a time of day."""

LARGEST_BARE_NUMBER = 2400
"""A larger one that nothing announces is digits run together, and no value."""

MOST_WORDS = 400
"""No real call comes near this; past it nothing is read."""

HEAP_OF_ACTS = 5
HEAP_SHARE = 0.6
"""A call is a heap of keywords when it has cues of this many acts, and they are this share of its words."""

UNKNOWN_SHARE = 0.5
"""With no act, a call is unread when at least this share of its words of substance is unknown."""

CACHED_WORDS = 50_000
"""Spellings remembered by one reader."""

CACHED_CALLS = 500
"""Scores remembered by the model. Calls that differ only in their values share one."""
