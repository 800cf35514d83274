import re
from pathlib import Path
from string import Formatter

import pytest

import trainer.tui
from trainer.messages import FOLDER, LANGUAGES, area
from trainer.tui.home import ENTRIES

AREAS = sorted(path.stem for path in FOLDER.glob("*.yaml"))


@pytest.mark.parametrize("name", AREAS)
def test_every_message_has_both_languages_with_the_same_placeholders(name):
    for key, text in area(name).items():
        assert set(text) == set(LANGUAGES) and all(text.values()), key
        first, second = ({field for _, field, _, _ in Formatter().parse(text[lang]) if field} for lang in LANGUAGES)
        assert first == second, key


def test_every_message_that_the_screens_name_exists():
    source = "".join(path.read_text(encoding="utf-8") for path in Path(trainer.tui.__file__).parent.rglob("*.py"))
    named = set(re.findall(rf"""["']({"|".join(AREAS)})\.(\w+)["']""", source))
    named |= {tuple(f"{entry.label}_about".split(".")) for entry in ENTRIES}
    assert len(named) > 100
    assert [f"{name}.{key}" for name, key in sorted(named) if key not in (*area(name), "html", "csv", "json")] == []
