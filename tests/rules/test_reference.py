from pathlib import Path

from rules import built_in_rules
from tagsmith.commands.rule import reference


def test_the_reference_is_up_to_date():
    page = (Path(__file__).parents[2] / "docs" / "rules.md").read_text(encoding="utf-8")
    assert page == reference(built_in_rules()), "Run `tagsmith rule --markdown > docs/rules.md`"
