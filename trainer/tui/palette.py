"""The few colours of the interface. Nothing depends on colour alone: each meaning also has a sign or a word."""

INK = "#d8dee6"
QUIET = "#8f9bab"
PAPER = "#11161d"
SURFACE = "#1b232e"
RULE = "#39465a"
BLUE = "#7db7e8"
AMBER = "#f0bd5e"
RED = "#f47f78"
GREEN = "#84cf96"
LILAC = "#c3b1ee"

NAMED = {"red": RED, "green": GREEN, "yellow": AMBER, "blue": BLUE}
"""The colours that apparatus asks for by name."""
VERDICTS = {True: ("✓", GREEN), False: ("✗", RED), None: ("?", AMBER)}
SEVERITIES = {"minor": ("·", BLUE), "major": ("!", AMBER), "critical": ("‼", RED)}
