import pytest

from fastlex.parsing import parse
from lint import Fix, Rule, fixing, replace
from lint.fixing import fix_source


def renaming(**names):
    rule = Rule("rename")

    @rule.on("Identifier", words=names)
    def check(context, node):
        context.report(node, "Rename it", Fix("Rename it", replace(node, names[node.word])))

    return [rule]


def test_one_fix_leads_to_the_next(linter_for):
    outcome = fix_source(linter_for("no-var", "prefer-const"), b"var a = 1;", "mjs")
    assert (outcome.source, outcome.fixed, outcome.findings) == (b"const a = 1;", 2, [])


def test_braces_are_not_added_to_a_branch_that_loses_its_else(linter_for):
    source = b"() => { if (a) { return 1; } else return 2; };"
    outcome = fix_source(linter_for("curly", "no-else-return"), source, "js")
    assert outcome.source == b"() => { if (a) { return 1; } return 2; };"


def test_nested_fixes_take_several_passes(linter_for):
    outcome = fix_source(linter_for("no-extra-boolean-cast"), b"if (!!!!Boolean(a)) b;", "js")
    assert outcome.source == b"if (a) b;"


def test_a_fix_that_breaks_the_file_is_dropped_and_the_others_are_kept(linter_for):
    linter = linter_for("rename", extra=renaming(a="x", b="(", c="y", d="e"))
    outcome = fix_source(linter, b"a; b; c; let d, e;", "js")
    assert outcome.source == b"x; b; y; let d, e;"
    assert [finding.fix for finding in outcome.findings] == [None, None]


def test_a_fix_that_swallows_a_comment_is_dropped(linter_for):
    linter = linter_for("rename", extra=renaming(a="//"))
    assert fix_source(linter, b"a /* why */", "js").source == b"a /* why */"


def test_fixes_that_undo_each_other_stop(linter_for):
    linter = linter_for("rename", extra=renaming(a="b", b="a"))
    assert fix_source(linter, b"a", "js").fixed == 1


def test_a_suppressed_finding_is_not_fixed(linter_for):
    source = b"var a; // tagsmith-disable-line"
    assert fix_source(linter_for("no-var"), source, "mjs").source == source


def test_mending_the_syntax_lets_other_rules_fix(linter_for):
    outcome = fix_source(linter_for("jsx/self-closing"), "é = <a></A>;".encode(), "js")
    assert outcome.source.decode() == "é = <a />;"


@pytest.mark.parametrize(
    ("rules", "source", "fixed"),
    [
        (
            ["jsx/no-useless-braces", "jsx/no-useless-fragment"],
            'const A = () => <p>\n{"x"}\n<></>\n{"y"}\n</p>;',
            "const A = () => <p>\nx\n<></>\ny\n</p>;",
        ),
        (
            ["prefer-const", "ts/no-inferrable-types"],
            "{ let n: number = 1; n === 2; }",
            "{ const n: number = 1; n === 2; }",
        ),
    ],
)
def test_a_fix_is_judged_again_after_its_neighbour(linter_for, rules, source, fixed):
    assert fix_source(linter_for(*rules), source.encode(), "tsx").source.decode() == fixed


def test_the_search_for_harmless_fixes_is_bounded(linter_for, monkeypatch):
    parsed = []
    monkeypatch.setattr(
        "lint.linter.parse_in_little_memory", lambda *given: parsed.append(given) or parse(*given)
    )
    source = b"a;" * fixing.MOST_REJECTIONS
    assert fix_source(linter_for("rename", extra=renaming(a="(")), source, "js").source == source
    assert len(parsed) == fixing.MOST_REJECTIONS + 1
