import pytest

from fastlex.parsing import parse
from fastlex.regions import regions_of
from fastlex.view import root_of, tokens_of


def outline(node):
    children = " ".join(outline(child) for child in node.child_nodes)
    return f"{node.kind}({children})" if children else f"{node.kind}[{node.text}]"


def blocks(source):
    return " ".join(map(outline, root_of(parse(source.encode(), "markdown")).children))


TREES = {
    "# a #": "Heading(Text[a])",
    "a\n==": "Heading(Text[a] Delimiter[==])",
    "#a": "Paragraph(Text[#a])",
    "> a\nb\n\nc": "Blockquote(Paragraph(Text[a\nb])) Paragraph(Text[c])",
    "- a\n+ b": "List(ListItem(Paragraph(Text[a]))) List(ListItem(Paragraph(Text[b])))",
    "-\n\n  a": "List(ListItem[-]) Paragraph(Text[a])",
    "a\n2. b\n-": "Heading(Text[a\n2. b] Delimiter[-])",
    "a\n01. b": "Paragraph(Text[a]) List(ListItem(Paragraph(Text[b])))",
    "1234567890. a": "Paragraph(Text[1234567890. a])",
    "```a b\nc\n```": "FencedCode(Info[a b] Content[c])",
    "``` a`": "Paragraph(Text[``` a`])",
    "    a\n\n    b\n\n": "IndentedCode[    a\n\n    b]",
    "$$\na\n$$": "Math(Content[a])",
    "---\na: 1\n...\nb": "FrontMatter(Content[a: 1]) Paragraph(Text[b])",
    "---\na": "ThematicBreak[---] Paragraph(Text[a])",
    "a\n<b>\n\n<b>\n*c*": "Paragraph(Text[a\n] InlineHtml[<b>]) Html[<b>\n*c*]",
    "{{ a\n\nb }}": "TemplateTag[{{ a\n\nb }}]",
    "[a]: b 'c'": "Definition(Label[a] Destination[b] Title['c'])",
    "[a]:": "Paragraph(Text[[a]:])",
    "a|b\n-|:-": "Table(TableRow(TableCell(Text[a]) TableCell(Text[b])) "
    "DelimiterRow(Delimiter[-] Delimiter[:-]))",
    "*a**b**c*": "Paragraph(Emphasis(Text[a] Strong(Text[b]) Text[c]))",
    "***a** b*": "Paragraph(Emphasis(Strong(Text[a]) Text[ b]))",
    "a_b_ *c\u00a0*": "Paragraph(Text[a_b_ *c\u00a0*])",
    "*[a*](b)": "Paragraph(Text[*] Link(Text[a*] Destination[b]))",
    "[a `]` b](c)": "Paragraph(Link(Text[a ] InlineCode[`]`] Text[ b] Destination[c]))",
    "[ẞ][]\n\n[ss]: a": "Paragraph(LinkReference(Text[ẞ] Label[])) "
    "Definition(Label[ss] Destination[a])",
    "![^a]\n\n[^A]:": "Paragraph(Text[!] FootnoteReference[[^a]]) FootnoteDefinition(Label[^A])",
    "(www.a.b/(c)).": "Paragraph(Text[(] Autolink[www.a.b/(c)] Text[).])",
    "a  \n b": "Paragraph(Text[a] Break[  \n ] Text[b])",
}


@pytest.mark.parametrize("source", TREES)
def test_tree(source):
    assert blocks(source) == TREES[source]


def test_a_task_has_its_box_as_its_operator():
    items = root_of(parse(b"- [ ] a\n- [x] b\n- [y] c\n- [x]", "markdown")).children[0].children
    assert [item.operator for item in items] == ["Unchecked", "Checked", "", ""]


def test_leaves_tell_markers_from_text():
    tokens = tokens_of(parse(b"> 1. **a** b", "markdown"))
    assert [token.text for token in tokens if token.kind == "Marker"] == [">", "1.", "**", "**"]


@pytest.mark.parametrize("ending", ["\r\n", "\r"])
def test_line_endings_do_not_change_the_tree(ending):
    source = "# a\n\n> b  \n> c\n\n```\nd\n```\n- e\n\n  f\n"
    assert blocks(source.replace("\n", ending)).replace(ending, "\n") == blocks(source)


def test_a_region_leaves_out_the_prefixes_of_containers():
    source = b"> - ```js\n>   a\r\n>\t\tb\n>   ```\n\n```\nc\n```\n\n```none\nd\n```"
    regions = regions_of(parse(source, "markdown"))
    assert [(region.dialect, region.text) for region in regions] == [
        ("js", b"a\r\n\tb\n"),
        (None, b"d\n"),
    ]
