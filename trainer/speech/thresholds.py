"""Every figure on which hearing decides. Confidences and likenesses run from 0 to 1."""

DRAFT_VALUE = 0.15
"""A draft stands only if the checker gives each word that matters this much. It is less than SURE because the
checker's figure is shared with a comma or a capital that the draft lacks."""
DRAFT_WORD = 0.04
"""And each other word this much: a word that the draft left out shows as a low figure for the one after it."""

SURE = 0.5
"""In the careful pass, a word that matters needs this much."""
SURE_IF_AGREED = 0.15
"""Or this much, when the draft, made by another model, means the same."""
NOT_RULED_OUT = 0.05
"""A value that only the draft has is a doubt, if the checker gives it this much."""

OTHER_TALK_WORDS, OTHER_TALK_SHARE = 5, 0.3
"""With this many words that are not the radio's, and this share, it is ordinary talk that the microphone caught."""

PLACE_LIKE, PLACE_SURE = 0.72, 0.82
"""Words that sound this much like a place are taken for it; under the second figure, as a doubt."""
PLACE_LEAD = 0.1
"""How much more like one place than like any other."""
PLACE_FULL = 0.02
"""Added for each letter of a name, so that a near "Nova Iguaçu" beats an exact "Iguaçu"."""
PLACE_WORDS = 4
"""The most words that a name gets broken into."""

SMALL_WORD = 3
"""Letters of the longest word that gets run into a name."""

RESPELT_FROM = 6
"""Letters. Shorter words sound like too many others."""
WORD_LIKE = 0.7
"""A draft's non-word becomes the nearest known word, if it is this near. The checker judges the result."""
COMMON_LEAD = 0.15
"""A word of the prompt is preferred to any other that is not this much nearer."""
DIGIT_LIKE = 0.7
"""A word in a broken number is tried as each digit that it is this near to."""

ECHO_LIKE = 0.8
"""The end of a draft that repeats its start this nearly, word for word, is an echo."""

MOST_REPAIRS = 5
"""Each costs a pass through the checker."""
REPAIR_COST = 2.3
"""A repaired text may be this much less likely than the text as heard, in natural logarithms."""
DOUBLING_COST = 4.5
"""Or this much for "um" heard once and said twice, which run together into one sound. On synthetic calls that said
it only once, the doubled text was always over 6.5 less likely."""
REPAIR_LEAD = 1.5
"""And it must be this much likelier than any repair that means something else."""
