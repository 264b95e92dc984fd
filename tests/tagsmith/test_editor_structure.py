"""The colours, outline, folds and linked names that the language server gives an editor."""

from pathlib import Path

import pytest
from lsprotocol.types import Position

from tagsmith.dialects import dialect_of
from tagsmith.lsp.buffers import Buffer
from tagsmith.lsp.structure.folding import folding_ranges
from tagsmith.lsp.structure.outline import DEEPEST, outline
from tagsmith.lsp.structure.semantic_tokens import LEGEND, semantic_tokens
from tagsmith.lsp.structure.tag_pairs import linked_names
from tagsmith.settings.values import Settings

CASES = Path(__file__).parents[1] / "fmt"
SAMPLES = {path.suffix: path for path in sorted(CASES.glob("*/cases/*.expected.*"))}
MARKUP_NAMES = {"type": "tag", "class": "component", "property": "attribute"}


def buffer_of(name, text):
    return Buffer(f"file:///{name}", text.encode(), dialect_of(name), Settings(), "utf-16")


def colours(name, text):
    """Each token as `text=type`, decoded as an editor would."""
    lines = [line.encode("utf-16-le") for line in text.splitlines()]
    data, found = semantic_tokens(buffer_of(name, text)).data, []
    line = column = end = 0
    for index in range(0, len(data), 5):
        down, across, length, kind, is_markup = data[index : index + 5]
        line, column = line + down, across + (0 if down else column)
        assert length > 0 and (down or column >= end)
        end = column + length
        assert 2 * end <= len(lines[line])
        word = lines[line][2 * column : 2 * end].decode("utf-16-le")
        kind = LEGEND.token_types[kind]
        found.append(f"{word}={MARKUP_NAMES[kind] if is_markup else kind}")
    return found


def names(symbols):
    return " ".join(
        each.name + f"[{names(each.children)}]" * bool(each.children) for each in symbols
    )


@pytest.mark.parametrize(
    "name, text, expected",
    [
        (
            "a.js",
            "f('😀', of.type, 1) // é",
            "f=function '😀'=string type=property 1=number // é=comment",
        ),
        ("a.js", "/* a\r\n   b */", "/* a=comment    b */=comment"),
        ("a.js", "\ufeffnew A(a[b])", "new=keyword A=type"),
        (
            "a.vue",
            '<template><A :b="f(1)">{{ 2 }}</A></template>',
            'template=tag A=component :b=attribute "=string f=function 1=number "=string '
            "{{=macro 2=number }}=macro A=component template=tag",
        ),
        (
            "a.svelte",
            "{#if f(1)}<A/>{/if}",
            "{#=macro if=keyword f=function 1=number }=macro A=component "
            "{/=macro if=keyword }=macro",
        ),
        ("a.ts", "let a: B<string>", "let=keyword B=type string=type"),
        ("a.jsx", "<A b={1}><i/></A>", "A=component b=attribute 1=number i=tag A=component"),
        (
            "a.tsrx",
            "<p>@for (a of b; key a) {<i/>} @empty {}</p>",
            "p=tag @for=keyword of=keyword key=keyword i=tag @empty=keyword p=tag",
        ),
        (
            "a.page",
            '<p a="b{!IF(c, 1)}"/>',
            'p=tag a=attribute "b=string {!=macro IF=function c=variable 1=number }=macro "=string',
        ),
        (
            "a.page",
            "<script>f('{!a}')</script>",
            "script=tag f=function '=string {!=macro a=variable }=macro '=string script=tag",
        ),
        (
            "a.wml",
            "{% if @a %}<B c={{1}}/>{% endif %}",
            "{%=macro if=keyword @a=variable %}=macro B=component c=attribute {{=macro 1=number "
            "}}=macro {%=macro endif=keyword %}=macro",
        ),
        ("a.dx", "a.b[c=d] %e", "a=tag .b=attribute c=attribute d=string %e=variable"),
        (
            "a.html",
            "<style>a{top:0}</style><b onclick='f()'>",
            "style=tag a=tag top=property 0=number style=tag b=tag onclick=attribute '=string "
            "f=function '=string",
        ),
        (
            "a.js",
            "html`<p>${f(1)}</p>`",
            "html=function `=string p=tag ${=string f=function 1=number }=string p=tag `=string",
        ),
        ("a.graphql", "query A { type }", "query=keyword A=function type=property"),
        ("a.yaml", "a: b", "a=property b=string"),
        ("a.js", "a.b(); a.c; ({ d: e() })", "b=function c=property d=property e=function"),
        ("a.html", "<p a=b c='d'>", "p=tag a=attribute b=string c=attribute 'd'=string"),
        ("a.json", '{"a": "b"}', '"a"=property "b"=string'),
    ],
)
def test_colours(name, text, expected):
    assert " ".join(colours(name, text)) == expected


@pytest.mark.parametrize(
    "name, text, expected",
    [
        (
            "a.tsrx",
            "<p a='1'>@if (b > ) {<Ab/>}",
            ["p=tag", "a=attribute", "@if=keyword", "Ab=component"],
        ),
        ("a.tsrx", "<style>a{top:0}</style>;\nlet = = 1", ["top=property", "let=keyword"]),
        (
            "a.page",
            "<p>{!IF(a, }</p><script>f(1</script>",
            ["{!=macro", "a=variable", "script=tag", "1=number"],
        ),
        ("a.wml", "{% if a + %}<p {{b}</p>", ["if=keyword", "p=tag", "{{=macro"]),
        ("a.html", "<script>if (</script><b c", ["if=keyword", "b=tag", "c=attribute"]),
    ],
)
def test_a_broken_file_keeps_its_colours(name, text, expected):
    assert set(expected) <= set(colours(name, text))


@pytest.mark.parametrize(
    "name, text, expected",
    [
        (
            "a.ts",
            "class A { b() { const c = 1, d = () => {} } e = 1 } type F = { g: 1 }; export let h",
            "A[b[d] e] F[g] h",
        ),
        ("a.tsrx", "function A() @{ <p id='b' class='c d'><i class={e}/></p> }", "A[p#b.c.d[i]]"),
        (
            "a.page",
            "<apex:page><script>function f() {}</script></apex:page>",
            "apex:page[script[f]]",
        ),
        ("a.html", "<style>@media print { a, b {} }</style>", "style[@media print[a, b]]"),
        ("a.js", "function f() { html`<p class='${a}'><b></b></p>` }", "f[p[b]]"),
        ("a.wml", "{% context A where b: C %}{% view D (A) %}<p/>", "A[b] D[p]"),
        ("a.dx", "(a > b)@c; d", "@c[a b] d"),
        ("a.md", "# a\n### b\nc\n-\n# d\n#", "a[b c] d"),
        ("a.yaml", "a:\n  b: 1\nc: 2", "a[b] c"),
        ("a.md", "a\n=\nb\n-\nc\n=", "a[b] c"),
        ("a.js", "const { a } = b, c = 1; export default class {}", "c"),
        ("a.graphql", "type A { b: C } { d }", "A[b]"),
    ],
)
def test_outline(name, text, expected):
    assert names(outline(buffer_of(name, text))) == expected


def test_a_deep_outline_is_cut_short():
    assert names(outline(buffer_of("a.html", "<b>" * 400))).count("b") == DEEPEST


@pytest.mark.parametrize(
    "name, text, expected",
    [
        ("a.js", "if (a) {\nb\n} else {\nc\n}", [(0, 1), (2, 3)]),
        ("a.js", "import 'a'\nimport 'b'\n// c\n// d\n\n// e\nf() // g\n// h", [(0, 1), (2, 3)]),
        ("a.js", "f({\na,\n= }\n)", [(0, 2)]),
        ("a.js", "}\nf(\na\n)", [(1, 2)]),
        ("a.js", "html`\n<p>\n${a}\n</p>\n`", [(0, 3), (1, 2)]),
        ("a.page", "<p>\n<script>\nf(\n1\n)\n</script>\n</p>", [(0, 5), (1, 4), (2, 3)]),
        ("a.html", "<ul>\n<li>a\nb\n<li>c\n</ul>\n<!--\n-->", [(0, 3), (1, 2), (5, 6)]),
        ("a.wml", "{% if a %}\nb\n{% else %}\nc\n{% endif %}", [(0, 1), (2, 3)]),
        ("a.yaml", "a:\n  b: 1\n\nc: 2", [(0, 1)]),
        ("a.md", "# a\nb\n\n# c\n```\nd\n```", [(0, 1), (3, 6), (4, 5)]),
    ],
)
def test_folding(name, text, expected):
    folds = folding_ranges(buffer_of(name, text))
    assert [(each.start_line, each.end_line) for each in folds] == expected


@pytest.mark.parametrize(
    "name, marked",
    [
        ("a.jsx", "<«A.|b»><A.b></A.b></«A.b»>"),
        ("a.jsx", "'é😀', <«a»></«a|»>"),
        ("a.jsx", "<«|»></«»>"),
        ("a.tsrx", "component A() { <«|p»></«p»> }"),
        ("a.page", "<«apex:page|» a='b'></«apex:page»>"),
        ("a.wml", "<«B|»>{{c}}</«B»>"),
        ("a.js", "html`<«p|»>${a}</«p»>`"),
        ("a.js", "html`<p>${<«b|»></«b»>}</p>`"),
        ("a.md", "```html\n<«p|»></«p»>\n```"),
        ("a.jsx", "<a|/>"),
        ("a.jsx", "<a b|></a>"),
        ("a.jsx", "<a|></b>"),
        ("a.html", "<p|>a"),
    ],
)
def test_linked_names(name, marked):
    """The cursor is at the bar, and the linked names are in guillemets."""
    plain = marked.replace("«", "").replace("»", "")
    *above, before = plain.partition("|")[0].split("\n")
    buffer = buffer_of(name, plain.replace("|", ""))
    linked = linked_names(buffer, Position(len(above), len(before.encode("utf-16-le")) // 2))
    text = buffer.text
    for each in reversed(linked.ranges if linked else []):
        start, end = map(buffer.positions.offset_of, (each.start, each.end))
        text = text[:start] + "«".encode() + text[start:end] + "»".encode() + text[end:]
    assert text.decode() == marked.replace("|", "")


@pytest.mark.parametrize("path", SAMPLES.values(), ids=list(SAMPLES))
def test_a_half_typed_file_gets_valid_answers(path):
    text = path.read_text(encoding="utf-8")[:2000]
    for end in range(0, len(text), 97):
        name = path.name if dialect_of(path.name) else "a.html"
        colours(name, text[:end])
        buffer = buffer_of(name, text[:end])
        assert all(0 <= each.start_line < each.end_line for each in folding_ranges(buffer))
        symbols = outline(buffer)
        for symbol in symbols:
            whole, label = symbol.range, symbol.selection_range
            assert symbol.name and whole.start <= label.start <= label.end <= whole.end
            symbols += symbol.children
