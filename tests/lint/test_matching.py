import pytest

from lint import Rule
from lint.linter import Linter
from lint.settings.selection import choose

SOURCE = b"a.b(1); c?.(); !d(e, f); new Long(async () => {});"


def matches(**filters):
    rule = Rule("finder")
    rule.on("CallExpression", "NewExpression", **filters)(
        lambda context, node: context.report(node, node.callee.text)
    )
    return [finding.message for finding in Linter(choose([rule])).lint(SOURCE, "js")]


@pytest.mark.parametrize(
    ("filters", "callees"),
    [
        ({"where": {"callee.object.word": "a"}}, ["a.b"]),
        ({"where": {"callee.kind": "Identifier", "optional": False}}, ["d", "Long"]),
        ({"where": {"parent.operator": ("!", "-")}}, ["d"]),
        ({"where": {"field": "argument", "arguments.next.previous.word": "e"}}, ["d"]),
        ({"where": {"arguments.is_async": True, "first_child.containing": "on"}}, ["Long"]),
        ({"unless": {"arguments.kind": "Absent", "callee.word": ("Long", "z")}}, ["a.b", "d"]),
    ],
)
def test_conditions(filters, callees):
    assert matches(**filters) == callees


@pytest.mark.parametrize(
    "path", ["calee.kind", "callee.knd", "callee.kind", "parent." * 9 + "word"]
)
def test_a_mistake_in_a_condition(path):
    with pytest.raises(LookupError):
        matches(where={path: "Nonsense"})
