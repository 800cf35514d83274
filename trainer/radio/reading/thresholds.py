"""Every threshold of the reader: how alike is alike, how far a word reaches, and how much is too much."""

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

DENIAL_WORDS = 1
"""Words of substance between a negation and the act that it denies; more, and it is about something else."""

FUTURE_WORDS = 2
"""The same, for "vou" or "will"."""

CORRECTION_REACH = 5
"""From "digo" to the new value: the speaker may go back a few words."""

APOLOGY_WORDS = 3
"""From "desculpa" back to the value that it mends; farther, it is only good manners."""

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

MOST_ACTS = 6
"""More different orders, requests and reports than this in one call are a heap of keywords. A book with few
acts has few to heap up: there, as many as this are one too, if they are most of the book."""

MOST_BARE_ACTS = 3
"""And so are more than this with no value but the train, when hardly a word joins them."""

MOST_LOOSE_SUBJECTS = 5
"""And so is a call that touches more kinds of act than this, meant or not, beyond one for each value and full stop.
No labelled call has more than three, even with its punctuation taken out."""

MOST_CUES = 40
"""No real call comes near this; past it nothing is bound."""

UNKNOWN_SHARE = 0.5
"""With no act, a call is unread when at least this share of its words of substance is unknown."""

CACHED_WORDS = 50_000
"""Spellings remembered by one reader."""
