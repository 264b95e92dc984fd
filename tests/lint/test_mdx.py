"""The linter on MDX: its syntax errors, the names that its markup uses, and its fixes."""

import pytest

import tagsmith
from fastlex.parsing import parse
from fastlex.regions import regions_to_lint

VALID = [
    "a < b, a <\nb and c > d",
    "\\<a \\{ `<a {`",
    "        <A>\n\n            # b\n\n        </A>",
    "<A\n\n  b = 'c'\n  d:e={<f>it's {g}</f>} {...h}\n>\n</ A >",
    "> <A\n>   b={1}\n> />",
    "> {a +\n> b}",
    "<a.b.c></a . b.c> <a:b-c /> <é /> <></>",
    "{} {/* } */} {'}'} {`${'}'}`} {/}/}",
    "{\n  // a\n}",
    "a <b>*c*\nd</b>",
    "export const a = {\n\n  b: 1,\n}\n\n- c",
    "export const a =\n\n  1\n\n[b](c)",
    "export const a = `\n\n`\n\n```js\nb\n```",
    "import a from 'a'\n\n\nimport b from 'b'",
    " import duties\n\na\nimport b\n\n- export c\n\nimports",
    "$$\n{a b}\n$$",
    "<A>\r\n\r\nb {c}\r\n\r\n</A>\r\n\r\nexport const d = {\r\n\r\n}\r\n",
    "{await a}",
    "import \n{a as b} from 'c'",
    "- <A\n\n  b />",
    "export const a = b +\n\n  c",
]
INVALID = {
    "a <3": (1, 4),
    "<A b=c />": (1, 6),
    "<A b='c": (1, 1),
    "<https://a.b>": (1, 8),
    "</A b>": (1, 5),
    "a {b": (1, 3),
    "a {b\n\nc}": (1, 3),
    "{a b}": (1, 4),
    "# a {#b}": (1, 6),
    "<A {b} />": (1, 4),
    "<A b={} />": (1, 6),
    "{<a>b > c</a>}": (1, 7),
    "<!-- a -->": (1, 1),
    "a <!-- b -->": (1, 3),
    "<A>": (1, 1),
    "a\n\n</A>": (3, 1),
    "<A>\n</Ab>": (2, 1),
    "<Ab>\n</A>": (2, 1),
    "<a.b>\n</a>": (2, 1),
    "<A>\n</>": (2, 1),
    "<A>b\n</A>": (1, 1),
    "*a <b>c* d</b>": (1, 4),
    "<A>\n\n- b\n  </A>": (4, 3),
    "> <A\nb />": (1, 3),
    "<A\n\n  b=é />": (3, 5),
    "import duties": (1, 14),
    "import a from 'a'\nconst b = 1": (2, 1),
    "export const a = 1\n\nb\n\nexport const a = 2": (5, 14),
}


def findings(source, *select):
    return tagsmith.lint(source, "mdx", select=select, release=3)


def rules_and_lines(source, *select):
    return [(each.rule, each.line) for each in findings(source, *select)]


@pytest.mark.parametrize("source", VALID)
def test_what_mdx_accepts_is_no_error(source):
    assert findings(source, "syntax") == []


@pytest.mark.parametrize(("source", "place"), INVALID.items())
def test_what_mdx_refuses_is_an_error(source, place):
    first = findings(source, "syntax")[0]
    assert (first.line, first.column) == place


def test_elements_nest_500_deep():
    assert findings("<a>\n" * 499 + "<b />\n" + "</a>\n" * 499, "syntax") == []
    assert "500 levels" in findings("<a>\n" * 501 + "</a>\n" * 501, "syntax")[0].message


def test_the_markup_uses_imports():
    source = "import {A, b, c, d, E} from 'a'\n\n<A f={b}>\n  E *{c}* <d.g />\n</A>\n"
    assert [each.column for each in findings(source, "no-unused-vars")] == [21]


def test_the_site_provides_components_and_some_names():
    source = "<Tabs a={props.a} />\n\n{frontmatter.title} <ui.Box />\n\n{typo}\n"
    assert rules_and_lines(source, "no-undef", "jsx/no-undefined-component") == [("no-undef", 5)]


def test_rules_see_elements_and_the_text_in_them():
    source = "<a href='/b'>*c*</a>\n\n> <a href='/b'></a>\n"
    assert rules_and_lines(source, "a11y/anchor-has-content") == [("a11y/anchor-has-content", 3)]


def test_a_comment_silences_a_finding():
    source = "{/* eslint-disable-next-line jsx-a11y/alt-text */}\n<img />\n\n<img />\n"
    assert rules_and_lines(source, "jsx/alt-text") == [("jsx/alt-text", 4)]


def test_a_comment_in_the_markup_covers_the_modules_after_it():
    source = "{/* eslint-disable no-unused-vars */}\n\nimport a from 'a'\n"
    assert findings(source, "no-unused-vars") == []


def test_a_fragment_may_keep_text_out_of_a_paragraph():
    source = "export const a = <p><>b</></p>\n\n<figure>\n  <>![c](d)</>\n</figure>\n"
    assert rules_and_lines(source, "jsx/no-useless-fragment") == [("jsx/no-useless-fragment", 1)]


def test_a_fence_in_markdown_is_read_as_mdx_3():
    found = tagsmith.lint("```mdx\n<A>\n```\n", "markdown", select=["syntax"], lint_fences=True)
    assert [each.line for each in found] == [2]


@pytest.mark.parametrize(
    ("rule", "source", "fixed"),
    [
        ("jsx/no-useless-braces", "<A b={'c'} />", '<A b="c" />'),
        ("jsx/no-useless-braces", "<A>{'*b*'}</A>", None),
        ("jsx/self-closing", "<A></A>", None),
        ("no-unused-vars", "import {A, B} from 'a'\n\n<B />", "import {B} from 'a'\n\n<B />"),
    ],
)
def test_a_fix_leaves_the_markdown_alone(rule, source, fixed):
    assert findings(source, rule)
    assert tagsmith.fix(source, "mdx", select=[rule], unsafe=True) == (fixed or source)


@pytest.mark.parametrize(
    ("old", "new", "is_taken"),
    [
        ("import 'a'", "import 'z'", True),
        ("import 'c'\n", "", True),
        ("import 'a'\n", "", False),
        ("// b", "\n// b", False),
        ("'c'\n\nimport 'e'", "'c'", False),
    ],
)
def test_no_edit_of_a_module_touches_markdown_or_makes_any(old, new, is_taken):
    tree = parse(b"import 'a'\n// b\nimport 'c'\n\nd\n\nimport 'e'", "mdx")
    (module,) = regions_to_lint(tree, [])
    start = module.text.index(old.encode())
    assert bool(module.host_replacement(start, start + len(old), new.encode())) == is_taken
