"""What the YAML parser accepts, what it says of the rest, and how it carries on."""

import pytest

from fastlex.languages import dialect_of_file
from fastlex.parsing import parse
from fastlex.view import root_of, tokens_of


def shape(node):
    inner = " ".join(map(shape, node.child_nodes))
    return f"{node.kind}({inner})" if inner else node.kind


def documents(source):
    return list(root_of(parse(source.encode(), "yaml")).children)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("a: b", "Mapping(Pair(Plain Plain))"),
        ("a:b", "Plain"),
        ("a\n b\n\n c#d", "Plain"),
        ("a:\n- b\nc:", "Mapping(Pair(Plain Sequence(Item(Plain))) Pair(Plain))"),
        ("- a\n-\n- - b", "Sequence(Item(Plain) Item Item(Sequence(Item(Plain))))"),
        ("? a: b\n: c", "Mapping(Pair(Mapping(Pair(Plain Plain)) Plain))"),
        (": a", "Mapping(Pair(Plain))"),
        ("&a b: c", "Mapping(Pair(Annotated(Anchor Plain) Plain))"),
        ("&a\n!t b: c", "Annotated(Anchor Mapping(Pair(Annotated(Tag Plain) Plain)))"),
        ("&a\n!t b", "Annotated(Anchor Tag Plain)"),
        ("a: !t\nb: *c", "Mapping(Pair(Plain Annotated(Tag)) Pair(Plain Alias))"),
        ("[a, b: c]", "FlowSequence(Plain Pair(Plain Plain))"),
        ("{a, 'b':c, d:e}", "FlowMapping(Pair(Plain) Pair(SingleQuoted Plain) Pair(Plain))"),
        ("a: [\n  b\n]", "Mapping(Pair(Plain FlowSequence(Plain)))"),
        ('"a\\\r\n b"', "DoubleQuoted"),
        ("|\r\n a\r\n\r\n b\r\n# c", "BlockScalar(Line Line)"),
        (
            "a:\t>\n  b\n   \nc: |",
            "Mapping(Pair(Plain BlockScalar(Line Line)) Pair(Plain BlockScalar))",
        ),
        ("\ufeffa: 1\rb: 2", "Mapping(Pair(Plain Plain) Pair(Plain Plain))"),
        ("\ufeff\n\n--x", "Plain"),
    ],
)
def test_shape(source, expected):
    assert not parse(source.encode(), "yaml").problems
    assert [shape(document.body) for document in documents(source)] == [expected]


@pytest.mark.parametrize(
    ("source", "texts"),
    [
        ("", [""]),
        ("a\n# b\n---\nc\n", ["a\n# b\n", "---\nc\n"]),
        ("a\n...\n%YAML 1.2\n--- b", ["a\n...", "\n%YAML 1.2\n--- b"]),
        ("a: 1\n\ufeff---\nb\n...\n\ufeffc", ["a: 1\n\ufeff", "---\nb\n...", "\n\ufeffc"]),
    ],
)
def test_documents_tile_the_source(source, texts):
    assert [(each.kind, each.text) for each in documents(source)] == [
        ("Document", text) for text in texts
    ]


def test_the_lines_of_a_block_scalar_start_after_its_indentation():
    scalar = documents("- |1\n   a\n\n b\n")[0].body.elements[0].value
    assert [line.text for line in scalar.parts] == ["  a", "b"]


@pytest.mark.parametrize(
    ("source", "place", "message"),
    [
        ("a: b: c", ": c", "A mapping cannot start here"),
        ("a: 1\n b: 2", ": 2", "A mapping cannot start here"),
        ("--- a: 1", ": 1", "A mapping cannot start here"),
        ("a: - b", "- b", "`-` cannot start a collection here"),
        ("&a - b", "- b", "`-` cannot start a collection here"),
        ("a: 1\nb\n", "b\n", "Expected `:` and an ordinary space after"),
        ("a: 1\n&b\nc: 2", "&b\nc: 2", "Expected `:` and an ordinary space after"),
        ("a: 1\n- b", "- b", "Expected a key but found `-`"),
        ("a:\n    b: 1\n  c: 2", "c: 2", "indentation matches no mapping"),
        ("- a\nb: 1", "b: 1", "indentation matches no mapping"),
        ("a:\n\tb: 1", "b: 1", "indented with spaces"),
        ("-\ta: 1", "a: 1", "indented with spaces"),
        ("a: 'b' c", "c", "Expected the end of the line but found `c`"),
        ("a:\u00a01\nb: 1", "a:\u00a01\nb: 1", "Expected `:` and an ordinary space on this line"),
        ("[a\n b: 1]", "a\n b: 1]", "Only after `? ` can a key span lines"),
        ("a" * 1025 + ": 1", "a" * 1025 + ": 1", "or pass 1,024 characters"),
        ("a: [b", "[b", "This `[` is never closed: add a `]`"),
        ("{a\n---\n", "{a\n---\n", "This `{` is never closed: add a `}`"),
        ("a: [b,\nc: d", "c: d", "This line is inside `[` or `{`"),
        ("['a' b]", "b]", "Expected `,` or `]` but found `b`"),
        ("{a: 1]", "]", "Expected `,` or `}` but found `]`"),
        ("[a,,]", ",]", "Expected a value but found `,`"),
        ("{,}", ",}", "Expected a key but found `,`"),
        ("[- a]", "- a]", "Expected a value but found `-`"),
        ("a: 'b\nc: 1", "'b\nc: 1", "This quote is never closed"),
        ('"a\n---\n', '"a\n---\n', "This quote is never closed"),
        ('a: "\\d"', '"\\d"', "YAML lacks an escape"),
        ('a: "\\u12"', '"\\u12"', "YAML lacks an escape"),
        ("a: 'b'# c", "# c", "A comment needs a space before"),
        ("a: 1\n\ufeffb: 2", "\ufeffb: 2", "An invisible byte order mark"),
        (" \ufeffa", "\ufeffa", "An invisible byte order mark"),
        ("a: @b", "@b", "Text that starts with `@` needs quotes"),
        ("a: >= 1", ">= 1", "the text starts on the next line"),
        ("a: |11\n b", "|11\n b", "the text starts on the next line"),
        ("a: |\n    \n  b", "b", "An empty line above has more spaces"),
        ("a: * b", "* b", "`*` needs a name"),
        ("a: !<b c", "!<b c", "needs a closing `>`"),
        ("a: !b[c]", "!b[c]", "`!b` needs a space after it"),
        ("&a &b c", "&b c", "only one anchor"),
        ("!a\n!b c", "!b c", "only one tag"),
        ("&a *b", "&a *b", "An alias cannot have an anchor"),
        ("%YAML 1.2\na", "a", "Expected `---` after the directives but found `a`"),
        ("a: 1\n%YAML 1.2", "%YAML 1.2", "A directive needs `...` before it"),
        ("... a", "a", "Only a comment may follow `...`"),
    ],
)
def test_error(source, place, message):
    tree = parse(source.encode(), "yaml")
    [problem] = tree.problems
    assert message in problem.message
    assert source[problem.start :] == place
    assert "".join(token.text for token in tokens_of(tree)) == source


def test_the_limit_on_a_key_counts_characters():
    assert not parse(("é" * 1024 + ": 1").encode(), "yaml").problems


def test_parsing_resumes_at_the_next_document():
    source = "a: [\n---\nb: 1\n---\nc: d: e\nf: 1\n---\ng"
    assert [each.kind for each in documents(source)] == ["Error", "Document", "Error", "Document"]
    assert len(parse(source.encode(), "yaml").problems) == 2


@pytest.mark.parametrize(
    "name", ["a.yml", "A.YAML", "pnpm-lock.yaml", ".clang-format", "CITATION.cff", "a.yaml.sed"]
)
def test_file_name(name):
    assert dialect_of_file(name) == "yaml"
