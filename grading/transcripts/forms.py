"""Other ways of laying a call out on a line, each with how to put it as `TIME SPEAKER: text`."""

import re
from collections.abc import Iterator

_TIME = r"\d{1,2}[:h]\d\d(?::\d\d)?"
_FORMS = [
    (re.compile(written, re.IGNORECASE), usual)
    for written, usual in (
        (rf"(?:[-*•>|]|\d{{1,6}}[.)]?|[àa]s|at)[ \t]+(?=[\[(]?{_TIME})", ""),  # a bullet or a number before it
        (rf"([\[(]?{_TIME}) ?(?:-+>?|–|a) ?{_TIME}", r"\1"),  # when it began and when it ended
        (rf"([^:(\[]{{1,60}}) [\[(]({_TIME})[\])]:?", r"\2 \1:"),  # the speaker first
        (rf"({_TIME})(?:\t| {{2,40}})([^\t:]{{1,60}}?)(?:\t| {{2,40}})(?=\S)", r"\1 \2: "),  # in columns
    )
]


def in_usual_form(line: str) -> Iterator[str]:
    """What the line would be after each change that applies. Only a known speaker can show that it was meant so."""
    for written, usual in _FORMS:
        if found := written.match(line):
            yield (line := found.expand(usual) + line[found.end() :])
