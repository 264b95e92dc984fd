"""The safety check turns down damaged output, and the printer keeps data that is easy to lose."""

import pytest

from fastlex.languages import dialect_of_file
from fastlex.parsing import parse
from fmt.formatting import UNSAFE_OUTPUT, FormatError, check_output, format_source

DAMAGED = [
    ("a: 1\nb: 2", "b: 2\na: 1"),
    ("a:\n  b: 1", "a:\nb: 1"),
    ("a: 1", "a: '1'"),
    ("a:", "a: null"),
    ("a:", ": a"),
    ("[a]", "{a}"),
    ("[a: ]", "[a]"),
    ("a # b", "a"),
    ("&a b", "&c b"),
    ("!a b", "!c b"),
    ("!a b", "b"),
    ("*a", "*b"),
    ("a\n---\nb", "a\nb"),
    ("%TAG ! a\n---", "%TAG ! b\n---"),
    ("%A b\n---", "%A b c\n---"),
    ("a b", "a  b"),
    ("a\n\nb", "a\nb"),
    ("'a\\n'", '"a\\n"'),
    ("'a''b'", "\"a''b\""),
    ('"a\\\n b"', '"a\n b"'),
    ('"a\\ \n b"', '"a\\\n b"'),
    ("|\n a\n", ">\n a\n"),
    ("|\n a\n", "|-\n a\n"),
    ("|\n a", "|\n a\n"),
    ("|\n a \n", "|\n a\n"),
    ("|\n a\n b\n", "|\n a b\n"),
    ("|\n\n a\n", "|\n a\n"),
    ("|+\n a\n\n", "|+\n a\n"),
    ("|+\n\n", "|+\n"),
    ("- |1\n  a\n", "- |1\n a\n"),
    (">\n a\n  b c\n", ">\n a\n  b\n  c\n"),
    (">\n a\n\n b\n", ">\n a\n b\n"),
]
RESPELLED = [
    ("a\n b", "a b"),
    ("'a\n\n  b'", '"a\n\nb"'),
    ('"a\\"b\'"', "'a\"b'''"),
    ('"a\\\n  b\\t"', '"ab\\t"'),
    ("? a\n: b", "a: b"),
    ("{a: }", "{ a }"),
    (">\n a\n b\n\n", ">\n    a b\n"),
    ("|-\n a", "|-\n  a\n"),
    ("%TAG \t!  a\n---", "%TAG ! a\n---"),
]
NARROW = {"proseWrap": "always", "printWidth": 8}
LONG_KEY = "k" * 1030

# Prettier's output for each of these holds other data, or does not parse.
KEPT = {
    "stated indentation that moves": ("a:\n- |1\n  b\n", {}, "a:\n  - |1\n    b\n"),
    "no final line break": ("a:   |\n    b", {}, "a: |\n  b"),
    "comment under a block scalar": ("- |\n    a\n  # b\n- c\n", {}, "- |\n  a\n# b\n- c\n"),
    "comment after kept lines": (
        "a:\n    b: |+\n      c\n\n    # d\ne: 1\n",
        {},
        "a:\n  b: |+\n    c\n\n  # d\ne: 1\n",
    ),
    "comment after a kept document": ("|+\n a\n# b\n---\n", {}, "|+\n  a\n# b\n---\n"),
    "comment after an empty scalar": (">\n...\n# a\n", {}, ">\n...\n# a\n"),
    "line of a tab after kept lines": ("- |+\n a\n\t\n- b\n", {}, "- |+\n  a\n- b\n"),
    "blanks before a blank line and a marker": (
        "a: 1\nb: |\n c \n\n---\nd: |\n e \n# f\n",
        {},
        "a: 1\nb: |\n  c \n\n---\nd: |\n  e \n\n\n# f",
    ),
    "escaped space": ('- "a\\  \n    b"\n', {}, '- "a\\ \n  b"\n'),
    "escaped space, wrapped": ('- "aaa\\ bbb\\ \n c"\n', NARROW, '- "aaa\\ bbb\\ \n  c"\n'),
    "no-break space": ("- a\u00a0\n   \u00a0b\n", {}, "- a\u00a0\n  \u00a0b\n"),
    "tab beside a space": ("- aaaaa \tbbbbb\n", NARROW, "- aaaaa \tbbbbb\n"),
    "indented folded line": (">\n a\n  bbbb cccc\n", NARROW, ">\n  a\n   bbbb cccc\n"),
    "wrapped before a marker": ("aaaaaaa --- b\n", NARROW, "aaaaaaa ---\nb\n"),
    "joined before a marker": ("aaaaaaa\n ... b\n", NARROW, "aaaaaaa ...\nb\n"),
    "marker on a further line": ("a\n   ---\n", {}, "a\n ---\n"),
    "marker as a scalar": ("   --- a\n", {}, " --- a\n"),
    "marker after a tag": ("!t # a\n   ...\n---\n!t   ...\n", {}, "!t # a\n ...\n---\n!t ...\n"),
    "marker that is ignored": ("# prettier-ignore\n   ---\n", {}, "# prettier-ignore\n ---\n"),
    "indicator as a key": ("[?:]\n", {}, "[?:]\n"),
    "marker in an ignored document": (
        "# prettier-ignore\n--- ...\n",
        {},
        "# prettier-ignore\n---\n ...\n",
    ),
    "marker as a key": ("  --- a: 1\n  ... b:\n", {}, "? --- a\n: 1\n? ... b\n"),
    "key that ends in a colon": (
        "aaaa bbbb::\ncccc dddd::   1\ne: {f::}\n",
        {**NARROW, "printWidth": 12},
        "aaaa bbbb::\ncccc dddd::\n  1\ne: { f:: }\n",
    ),
    "long key": (f"?  {LONG_KEY}\n:  1\n?  {LONG_KEY}\n", {}, f"? {LONG_KEY}\n: 1\n? {LONG_KEY}\n"),
    "tall key": ("? {a: 'b\n   c'}\n: 1\n", {}, '? { a: "b\n      c" }\n: 1\n'),
    "empty key after a lone key": ("? [a]\n?\n: b\n", {}, "? [a]\n?\n: b\n"),
    "kept lines in a key": ("? |+\n a\n:\n\nb: 1\n", {}, "? |+\n  a\n:\n\nb: 1\n"),
    "comment for the flow value of a quoted key": (
        "{'a b': # c\n}\n",
        {"proseWrap": "always"},
        '{ "a b" } # c\n',
    ),
    "comments for an empty key": ("? # a\n # b\n", {}, ": # a\n  # b\n"),
    "comments after key and colon": ("? a # b\n:   # c\n", {}, "? a # b\n: # c\n"),
    "comment in empty brackets": ("[\n# a\n]\n", {}, "[\n  # a\n]\n"),
    "comment for a flow value": ("{a: # b\n}\n", {}, "{\n  a: , # b\n}\n"),
    "comment before a tall scalar": (
        "{a: [1], # b\n c: 'd\n e'}\n",
        {},
        '{\n  a: [1],\n  ? c # b\n  : "d\n    e",\n}\n',
    ),
    "no indentation": ("a:\n  b: 1\n", {"tabWidth": 0}, "a:\n b: 1\n"),
    "ignored mapping that moves": (
        "a:\n    # prettier-ignore\n    b:   1\n\n    c:\n        d:   2\n",
        {},
        "a:\n  # prettier-ignore\n  b:   1\n\n  c:\n      d:   2\n",
    ),
    "ignored item that moves": (
        "a:\n- b\n# prettier-ignore\n- c:   1\n  d:   2\n",
        {},
        "a:\n  - b\n  # prettier-ignore\n  - c:   1\n    d:   2\n",
    ),
    "ignored value that would be left behind": (
        "a:\n b: 1\n # prettier-ignore\n c:\n  d:   2\n",
        {},
        "a:\n  b: 1\n  # prettier-ignore\n  c:\n   d:   2\n",
    ),
    "ignored scalar that states its indentation": (
        "a:\n b:\n  # prettier-ignore\n  |1\n   c\n",
        {},
        "a:\n  b:\n    # prettier-ignore\n    |1\n    c\n",
    ),
    "ignored explicit key that moves": (
        "a:\n    b: 1\n    # prettier-ignore\n    ?   c\n    :   d\n",
        {},
        "a:\n  b: 1\n  # prettier-ignore\n  ?   c\n  :   d\n",
    ),
    "comment after an ignored document": (
        "# prettier-ignore\n---\na:   1\n...\n   # b\n",
        {},
        "# prettier-ignore\n---\na:   1\n...\n# b\n",
    ),
    "ignored pair in braces": (
        "{\n# prettier-ignore\na:   1, # b\nc: 2}\n",
        {},
        "{\n  # prettier-ignore\n  a:   1, # b\n  c: 2,\n}\n",
    ),
}


def format_yaml(source, options=None):
    return format_source(source.encode(), "yaml", options or {}).decode()


@pytest.mark.parametrize(("source", "output"), DAMAGED)
def test_damaged_output_is_refused(source, output):
    assert not parse(output.encode(), "yaml").problems
    with pytest.raises(FormatError) as error:
        check_output(parse(source.encode(), "yaml"), output.encode())
    assert error.value.problems[0].rule == UNSAFE_OUTPUT


@pytest.mark.parametrize(("source", "output"), RESPELLED)
def test_another_spelling_passes(source, output):
    assert check_output(parse(source.encode(), "yaml"), output.encode()).source == output.encode()


@pytest.mark.parametrize("name", KEPT)
def test_data_is_kept(name):
    source, options, expected = KEPT[name]
    assert format_yaml(source, options) == expected
    assert format_yaml(expected, options) == expected


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("", ""),
        ("\n \n", ""),
        ("---", "---\n"),
        ("\ufeffa:   1\n  # b", "\ufeffa:\n  1\n  # b\n"),
        ("a: |\r\n    b\r\n\r\n    c\r\n", "a: |\n  b\n\n  c\n"),
        ("a:   1\n# b\n\n\n", "a: 1\n# b\n\n"),
        ("a:   1 # b\n\n\n", "a: 1 # b\n\n"),
        ("a: |+\n", "a: |+"),
        ("a: |+\n    b\n# c\n", "a: |+\n  b\n# c"),
        ("# prettier-ignore\n---\n", "# prettier-ignore\n---\n"),
    ],
)
def test_the_edges_of_a_file(source, expected):
    assert format_yaml(source) == expected


@pytest.mark.parametrize(("opener", "closer"), [("- ", ""), ("? ", ""), ("[", "]"), ("{a: ", "}")])
def test_nesting_has_a_limit(opener, closer):
    deepest = format_yaml(opener * 500 + "a # b\n" + closer * 500)
    assert parse(deepest.encode(), "yaml").depth >= 500
    for depth in (501, 100_000):
        with pytest.raises(FormatError, match="deeper than 500"):
            format_yaml(opener * depth + "a" + closer * depth)


def test_aliases_are_never_expanded():
    levels = [f"k{level}: &a{level + 1} [*a{level}, *a{level}]\n" for level in range(1000)]
    source = "".join(["first: &a0 x\n", *levels])
    assert format_yaml(source.replace(", ", ",")) == source


@pytest.mark.parametrize(
    ("source", "expected"),
    [(b'{\n"semi":false}', b'{\n  "semi": false\n}\n'), (b"semi:   false", b"semi: false\n")],
)
def test_a_settings_file_may_be_json_or_yaml(source, expected):
    assert format_source(source, dialect_of_file(".prettierrc"), {}) == expected


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("---\na:   'b'\n---\n", '---\na: "b"\n---\n'),
        ("---\na:   |\n    b\n---\n", "---\na: |\n  b\n---\n"),
        ("---\na:   |+\n    b\n\n---\n", "---\na:   |+\n    b\n\n---\n"),
        ("---\na:   |\n    b  \n---\n", "---\na:   |\n    b  \n---\n"),
        ("- ```yaml\n  a:   |1\n    b\n  ```\n", "- ```yaml\n  a: |1\n    b\n  ```\n"),
        ("> ```yml\n> >\n>     a\n> ```\n", "> ```yml\n> >\n>   a\n> ```\n"),
        (
            "- ```yaml\n  # prettier-ignore\n  a:   [1,\n    2]\n  ```\n",
            "- ```yaml\n  # prettier-ignore\n  a:   [1,\n    2]\n  ```\n",
        ),
    ],
)
def test_inside_markdown(source, expected):
    assert format_source(source.encode(), "markdown", {}).decode() == expected
