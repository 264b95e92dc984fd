import doctest
from pathlib import Path

import pytest

import tagsmith
from fmt.options import DEFAULTS
from lint import Fix, Rule, replace


def test_tokens_spell_even_a_broken_source():
    source = "let é = <a>{/* b */\r\n"
    assert "".join(token.text for token in tagsmith.tokenize(source, "jsx")) == source


def test_nodes_have_named_fields_and_places():
    tree = tagsmith.parse("'é';\n'é'; f(1, 2)", "ts")
    call = tree.root.statements[-1].expression
    assert (call.callee.text, len(call.arguments)) == ("f", 2)
    assert tree.position(call.start) == (2, 6)
    assert tree.errors == []


def test_parse_lists_errors():
    assert [error.line for error in tagsmith.parse("a b;\nc;\nd e;", "js").errors] == [1, 3]


def test_visitor():
    events = []

    class Calls(tagsmith.Visitor):
        def visit_CallExpression(self, node):
            events.append(f"visit {node.callee.text}")
            return node.callee.text != "skip"

        def leave_CallExpression(self, node):
            events.append(f"leave {node.callee.text}")

    Calls().walk(tagsmith.parse("f(g(), skip(h()))" + " + 1" * 5000, "js").root)
    assert events == ["visit f", "visit g", "leave g", "visit skip", "leave skip", "leave f"]


def test_format():
    assert tagsmith.format('\ufefff( "a" )', "js", singleQuote=True) == "\ufefff('a');\n"


@pytest.mark.parametrize(
    "source, dialect, style, message",
    [
        ("\nlet = = 1", "js", {}, "<string>:2:7: "),
        ("a", "cobol", {}, "Unknown dialect `cobol`"),
        ("a", "js", {"print_width": 1}, "Did you mean `printWidth`"),
        ("a", "js", {"semi": "no"}, "must be true or false"),
        ("'\ud800'", "js", {}, "<string>:1:2: "),
    ],
)
def test_every_failure_is_a_tagsmith_error(source, dialect, style, message):
    with pytest.raises(tagsmith.TagsmithError, match=message):
        tagsmith.format(source, dialect, **style)


def test_style_lists_every_option():
    assert list(tagsmith.Style.__annotations__) == list(DEFAULTS)


def test_lint_takes_settings():
    def findings(**selection):
        found = tagsmith.lint("'é'; debugger;", "js", **selection)
        return [(each.severity, each.column) for each in found if each.rule == "no-debugger"]

    assert findings(rules={"no-debugger": "warning"}) == [("warning", 6)]
    assert findings(ignore=["no-debugger"]) == []


def test_a_custom_rule_fixes_markup_inside_python():
    rule = Rule("acme/no-old")

    @rule.on("Identifier", words=["old"])
    def check(context, node):
        context.report(node, "Use `young`", Fix("Rename", replace(node, "young")))

    source = '# language=js\nx = """old("\\\\n")"""\n'
    fixed = tagsmith.fix(source, "python", custom_rules=[rule], select=["acme"])
    assert fixed == source.replace("old", "young")


def test_the_examples_in_the_manual():
    page = Path(__file__).parents[2] / "docs/python-api.md"
    results = doctest.testfile(str(page), module_relative=False)
    assert results.attempted and not results.failed
