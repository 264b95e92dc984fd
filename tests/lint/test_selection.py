import pytest

from lint import Rule
from lint.settings.selection import SelectionError, choose

RULES = [
    Rule("broken", group="syntax"),
    Rule("plain", options={"namePattern": "", "mode": ("one", "two"), "strict": False}),
    Rule("taste", severity="off"),
    Rule("tags/key", aliases=("other/jsx-key",)),
]


def severities(**arguments):
    return {choice.rule.name: choice.severity for choice in choose(RULES, **arguments)}


def test_defaults():
    assert severities() == {"broken": "error", "plain": "error", "tags/key": "error"}


def test_select_replaces_the_defaults_but_not_syntax():
    assert severities(select=["taste"], ignore=["syntax"]) == {
        "broken": "error",
        "taste": "warning",
    }


def test_ignore_takes_from_select():
    assert set(severities(select=["all"], ignore=["core"])) == {"broken", "tags/key"}


def test_a_rules_setting_beats_its_groups():
    settings = {"plain": {"severity": "warning"}, "core": {"severity": "off"}}
    assert severities(settings=settings)["plain"] == "warning"


def test_options_fill_in_their_defaults():
    _, plain = choose(RULES, {"plain": {"strict": True}}, select=["plain"])
    assert plain.options == {"namePattern": "", "mode": "one", "strict": True}


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"plian": {}}, "Unknown rule `plian`. Did you mean `plain`?"),
        ({"key": {}}, "Did you mean `tags/key`?"),
        ({"other/jsx-kye": {}}, "Did you mean `other/jsx-key`?"),
        ({"plain": {"strikt": True}}, "no option `strikt`. Did you mean `strict`?"),
        ({"plain": {"strict": "yes"}}, "must be true or false"),
        ({"plain": {"mode": "three"}}, 'must be one of "one", "two"'),
        ({"plain": {"namePattern": "("}}, "is no regular expression"),
        ({"plain": {"severity": "fatal"}}, '"off", "warning" or "error"'),
    ],
)
def test_mistakes(settings, message):
    with pytest.raises(SelectionError) as caught:
        choose(RULES, settings)
    assert message in caught.value.message


def test_a_group_takes_no_options():
    with pytest.raises(SelectionError, match="only a rule has options"):
        choose(RULES, {"tags": {"severity": "error", "strict": True}})
