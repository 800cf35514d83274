"""The rules at hand, line by line."""

from trainer.learning.reference import look_up
from trainer.messages import pick, tr
from trainer.tui.plain.lines import say

MOST = 3


def print_rules(query: str, book: str, lang: str) -> None:
    if not (found := look_up(query, book, lang)):
        say(tr("learning.no_match", lang, query=query[:60]))
        return
    for article in found[:MOST]:
        say(f"{article.heading(lang)}: {pick(article.summary, lang)}")
    if found[MOST:]:
        say(tr("learning.plain_more", lang, count=len(found) - MOST))
    say(tr("learning.paraphrase", lang))
