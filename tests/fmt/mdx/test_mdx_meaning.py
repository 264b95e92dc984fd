"""Where Prettier's layout would change what MDX 3 compiles, the block stays as written."""

import pytest

from fastlex.parsing import parse
from fmt.formatting import FormatError, check_output, format_source

KEPT = {
    "paragraph in an element": "<Note>\n  Save often.\n</Note>",
    "text in an element": f"<Note>{'word ' * 20}end</Note>",
    "list under a tag": "<Note>\n  - one\n  - two\n</Note>",
    "fence under a tag": "<Tab>\n```py\nif a:\n\n  b()\n```\n</Tab>",
    "operator": "It is {a * b} wide.",
    "string": 'It is {"a  b"} wide.',
    "comment": "{/* one\n  two */}",
    "template": "<Code>{`a\n\n\n  *  b\n\n`}</Code>",
    "template in a module": "export const a = `\n\n  b  c\n`",
    "space between blocks": '<Row>\n  <b>a</b>{" "}\n  <i>b</i>\n</Row>',
    "preformatted": "<pre>a\nb</pre>",
    "tag in a paragraph": "Press\n<Kbd>Ctrl</Kbd> now.",
    "two underlined lines": "one\ntwo\n===",
    "tight list": "- a\n  ```\n  b\n\n  c\n  ```\n- d",
}


def formatted(source, **options):
    return format_source(source.encode(), "mdx", options).decode()


@pytest.mark.parametrize("block", KEPT.values(), ids=KEPT)
def test_only_the_block_that_would_change_is_kept(block):
    assert formatted(f"#  A\n\n{block}\n\n<B   />\n").startswith(f"# A\n\n{block}\n\n<B ")


@pytest.mark.parametrize("extension", ["<!-- a -->", "# A {#a}"])
def test_what_docusaurus_allows_leaves_the_check_on(extension):
    source = f"{extension}\n\n<Note>\n  Text\n</Note>\n"
    assert formatted(source) == source


def test_a_file_may_have_any_number_of_such_blocks():
    note = "<Note>\n  Text\n</Note>\n\n"
    assert formatted(f"{note}#  A\n\n" * 100) == (f"{note}# A\n\n" * 100)[:-1]


def test_a_template_stays_in_its_list_item():
    assert formatted("- <A b={`c\n   d`}/>") == "- <A\n    b={`c\n   d`}\n  />\n"


def test_a_lone_tag_in_an_item_moves_to_the_tab_stop_once():
    output = formatted("- a\n\n  <A>\n\n  b\n\n  </A>\n", tabWidth=4)
    assert output == formatted(output, tabWidth=4) == "- a\n\n    <A>\n\n    b\n\n    </A>\n"


@pytest.mark.parametrize("source", ["<A />b```js\nc\n```\n\n  \n", "export {\n\n}\n> \n\n"])
def test_only_the_whitespace_at_the_end_goes_if_all_else_must_stay(source):
    assert formatted(source).split() == source.split()


def test_a_lone_keyword_is_text():
    assert formatted("import  ") == "import\n"


def test_code_stays_without_embedded_formatting():
    source = "import   a from 'a'\n\n<A   />\n"
    assert formatted(source, embeddedLanguageFormatting="off") == source


def test_a_fence_in_markdown_is_formatted():
    source = b"```mdx\nimport   A from 'a'\n\n<A   />\n```\n"
    assert format_source(source, "markdown", {}) == b'```mdx\nimport A from "a";\n\n<A />\n```\n'


@pytest.mark.parametrize(
    ("source", "output"),
    [
        ("<A>\n  b\n</A>", "<A>b</A>"),
        ("<A b='c' />", "<A b='d' />"),
        ("<A>b</B>", "<A>c</B>"),
        ("<A>b</A> c", "<A>b</A>c"),
        ("import a from 'a'", "import a from 'b'"),
        ("a {'b  c'}", "a {'b c'}"),
        ("a {/* b */}", "a {/* c */}"),
        ("<A b='c'>\n\nd\n\n</A>", "<A b='e'>\n\nd\n\n</A>"),
        ("<A>\n\nd\n\n</A>", "<A>\n\nd\n\n</B>"),
        ("<A b='c'>\n\nd", "<A b='e'>\n\nd"),
        ("# a", "a\n---"),
    ],
)
def test_the_safety_check_refuses_another_meaning(source, output):
    with pytest.raises(FormatError, match="Left unformatted"):
        check_output(parse(source.encode(), "mdx"), output.encode())


@pytest.mark.parametrize(
    "piece",
    ["{", "{\n", "{/*}", "{`}\n", "<a ", "<a b='\n", "<a/>", "$a ", "{a}\n", "export {\n\n"]
    + ["<a   />\n\n", "export const a = [\n\n", "<a>\nb\n</a>\n\n```js\na\n```\n\n"],
)
def test_the_work_is_linear(piece):
    """Each input would take minutes if it were quadratic."""
    source = (piece * (100_000 // len(piece))).encode()
    output = format_source(source, "mdx", {})
    assert output.count(piece[0].encode()) == source.count(piece[0].encode())
    assert parse(source, "mdx").source == source
