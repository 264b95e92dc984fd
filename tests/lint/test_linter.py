import sys

import pytest

from lint import Rule
from lint.linter import RuleError

OPERANDS = 30_000


def matched(linter_for, source, *kinds, **filters):
    rule = Rule("probe")
    rule.on(*kinds, **filters)(lambda context, node: context.report(node, node.text))
    return [each.message for each in linter_for("probe", extra=[rule]).lint(source, "js")]


def test_filters(linter_for):
    source = b"ab + b - c?.d"
    assert matched(linter_for, source, "BinaryExpression", operators=("+",)) == ["ab + b"]
    assert matched(linter_for, source, "Identifier", words=("b", "d")) == ["b", "d"]
    assert matched(linter_for, source, "Identifier", containing="b") == ["ab", "b"]
    assert matched(linter_for, source, "MemberExpression", flag="optional") == ["c?.d"]


def test_a_rule_can_be_for_some_dialects(linter_for):
    rule = Rule("probe", dialects=("ts",))
    rule.on_file(lambda context: context.report(context.root, "Here"))
    linter = linter_for("probe", extra=[rule])
    assert [len(linter.lint(b"", dialect)) for dialect in ("js", "ts")] == [0, 1]


def test_a_broken_file_gets_every_syntax_finding_and_no_other(linter_for):
    findings = linter_for("all").lint(b"debugger;\nf(;\nlet a, a;\n/(/;", "js")
    assert [each.rule for each in findings] == [
        "syntax-error",
        "duplicate-declaration",
        "invalid-regexp",
    ]


def test_a_rule_that_raises_is_named(linter_for):
    rule = Rule("probe")
    rule.on("NumericLiteral")(lambda context, node: 1 / 0)
    with pytest.raises(RuleError) as caught:
        linter_for("probe", extra=[rule]).lint(b"a = 1", "js")
    assert ("`probe`" in caught.value.message, caught.value.offset) == (True, 4)


@pytest.mark.parametrize(
    ("source", "rules"),
    [
        ("if (" + " + ".join("1" * OPERANDS) + ") f();", ["no-constant-condition"]),
        ("f(" + " && ".join(["a?.b"] * OPERANDS) + ");", []),
        ("a" + ".b()" * OPERANDS, []),
        (" else ".join(f"if (a === {n % 4999}) f();" for n in range(5000)), ["no-dupe-else-if"]),
        ("/" + "(" * OPERANDS + ")" * OPERANDS + "/", []),
    ],
    ids=["sum", "conjunction", "calls", "branches", "groups"],
)
def test_flat_chains_of_any_length(linter_for, source, rules):
    limit = sys.getrecursionlimit()
    found = [each.rule for each in linter_for("all").lint(source.encode(), "js")]
    assert [
        name for name in found if name not in ("curly", "no-undef", "no-unused-expressions")
    ] == rules
    assert sys.getrecursionlimit() == limit


def test_every_prefix_of_a_file(linter_for):
    source = rb"""import a, { type B } from "a"; export default class C<T> extends a { #d = /[a]/v;
    get e(): B { for (const [f = 1] of this.#d) try { return <a b="c">{f}</a> }
    finally { `\u{1}` } } }"""
    linter = linter_for("all")
    for end in range(len(source)):
        assert all(0 <= each.start <= each.end <= end for each in linter.lint(source[:end], "tsx"))
