"""The model's labels that are no acts."""

MOODS = {
    "denied": "denial",
    "asked": "question",
    "conditional": "condition",
    "planned": "condition",
    "recalled": "condition",
    "retracted": "retraction",
}
"""Each mood in which an act is only spoken of, and the mark that it leaves on a reading."""
KEPT_MOODS = ("asked", "conditional")
"""In these the act itself is kept: a question can be answered, and a permission on a condition is a fault."""
FRAGMENT = "fragment"
"""Values given alone: a short answer, or the rest of an order."""
MARKS = ("asks_readback", "disregard", "consent", "chatter", "reproach", "admission")
