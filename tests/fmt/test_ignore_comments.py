"""oxfmt's spelling of the directive works wherever Prettier's does."""

import pytest

from fmt.formatting import format_source


@pytest.mark.parametrize("tool", ["prettier", "oxfmt", "other"])
@pytest.mark.parametrize(
    ("dialect", "source", "kept"),
    [
        ("js", "// TOOL-ignore\nf( 1 );", "f( 1 )"),
        ("ts", "type A =\n  /* TOOL-ignore */\n  | {a:1}\n  | B;", "{a:1}"),
        ("tsx", "<a>\n{/* TOOL-ignore */}\n<b   c />\n</a>;", "<b   c />"),
        ("js", "css`\n/* TOOL-ignore */\ntop :  0;`;", "top :  0"),
        ("css", "/* TOOL-ignore */\na{top:0}", "a{top:0}"),
        ("scss", "// TOOL-ignore\na{top:0}", "a{top:0}"),
        ("json", '{\n// TOOL-ignore\n"a": [1,2]}', "[1,2]"),
        ("yaml", "# TOOL-ignore\na:   [1,2]\n", "[1,2]"),
        ("graphql", "# TOOL-ignore\nquery   {a}", "query   {a}"),
        ("markdown", "<!-- TOOL-ignore -->\n*a*\n", "*a*"),
        ("markdown", "<!-- TOOL-ignore-start -->\n\n*a*\n\n<!-- TOOL-ignore-end -->\n", "*a*"),
        ("html", "<!-- TOOL-ignore -->\n<p   id=a></p>", "<p   id=a>"),
        ("html", '<!-- TOOL-ignore-attribute class -->\n<p class="a   b"></p>', "a   b"),
        ("wml", '<!-- TOOL-ignore -->\n<Text   a="1" />', "<Text   a"),
        ("wml", '{# TOOL-ignore #}\n<Text   a="1" />', "<Text   a"),
    ],
)
def test_directive(tool, dialect, source, kept):
    output = format_source(source.replace("TOOL", tool).encode(), dialect, {}).decode()
    assert (kept in output) == (tool != "other")
