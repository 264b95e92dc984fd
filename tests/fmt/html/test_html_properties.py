"""What holds for any document, with html5lib as the judge of what a browser would show."""

import re

import html5lib
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fastlex.parsing import parse
from fastlex.view import root_of, tokens_of
from fmt.formatting import UNSAFE_OUTPUT, FormatError, format_source

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=200)

BLOCKS = {"body", "div", "p", "ul", "li", "dl", "dt", "dd", "pre", "hr", "figure"}
BLOCKS |= {"table", "tbody", "tr", "td"}
EDGE = "\0"  # of a block, beside which no whitespace shows

SPACES = ["", "", " ", "\n", "\n\n  "]
WORDS = ["a", "ebb tide", "&lt;", "\xa0", "x" * 30, "<!-- note -->", "<br>", "<img>"]
ATTRIBUTES = [" a", " b=c/d", " e='\"'", ' f="&apos; \n"', f' title="{"t" * 40}"']
INLINE = ["span", "x-y", "textarea"]
FLOW = [*INLINE, "div", "figure", "p", "pre", "ul", "dl", "table"]
# element: those that may stand in it. html5lib keeps the first line feed of a `<pre>` in a cell.
CHILDREN = {
    **dict.fromkeys(["body", "div", "figure", "li", "dd"], FLOW),
    **dict.fromkeys(["span", "x-y", "p", "pre", "dt"], INLINE),
    "ul": ["li"],
    "dl": ["dt", "dd"],
    "table": ["tbody"],
    "tbody": ["tr"],
    "tr": ["td"],
    "td": ["b"],
    "b": [],
    "textarea": [],
}
HOLD_NO_TEXT = {"ul", "dl", "table", "tbody", "tr"}
OPTIONAL_END = {"li", "dt", "dd", "tr", "td", "tbody"}


def element(random, name, depth, is_last=False):
    pieces = [f"<{name}", *random.sample(ATTRIBUTES, random.randrange(3)), ">"]
    count = random.randrange(4)
    for index in range(count):
        pieces.append(random.choice(SPACES))
        if name in HOLD_NO_TEXT or (depth > 0 and CHILDREN[name] and random.random() < 0.6):
            child = random.choice(CHILDREN[name])
            pieces.append(element(random, child, depth - 1, index == count - 1))
        else:
            pieces.append(random.choice(WORDS))
    may_stay_open = name in OPTIONAL_END or (name == "p" and is_last)
    end = "" if may_stay_open and random.random() < 0.5 else f"</{name}>"
    return "".join([*pieces, random.choice(SPACES), end])


documents = st.randoms(use_true_random=True).map(
    lambda random: "<!doctype html>" + element(random, "body", 4)
)


def body_of(markup):
    return html5lib.parse(markup, namespaceHTMLElements=False).find("body")


def rendering(markup):
    """Every tag, attribute and word, and each space that would show."""
    text = re.sub(r"[ \n]+", " ", spelled(body_of(markup), False))
    return re.sub(f" ?{EDGE}[ {EDGE}]*", EDGE, text)


def spelled(node, keeps_spaces):
    if not isinstance(node.tag, str):
        return "<comment>"
    keeps_spaces = keeps_spaces or node.tag in ("pre", "textarea")
    pieces = [node.text]
    for child in node:
        pieces += [spelled(child, keeps_spaces), child.tail]
    content = "".join(filter(None, pieces))
    if keeps_spaces:
        content = content.replace(" ", "·").replace("\n", "¶")
    edge = EDGE if node.tag in BLOCKS else ""
    return f"{edge}<{node.tag}{ascii(node.attrib).encode().hex()}>{edge}{content}{edge}</>{edge}"


@seeded
@given(documents, st.sampled_from([10, 40, 80]), st.sampled_from(["css", "strict"]))
def test_a_browser_shows_the_same_page(source, width, sensitivity):
    options = {"printWidth": width, "htmlWhitespaceSensitivity": sensitivity}
    output = format_source(source.encode(), "html", options)
    assert rendering(output.decode()) == rendering(source)
    assert format_source(output, "html", options) == output


@seeded
@given(documents)
def test_elements_nest_as_in_a_browser(source):
    def ours(node):
        inside = [ours(child) for child in node.children if child.kind == "HTMLElement"]
        return node.opening_element.name.text, inside

    def theirs(node):
        return node.tag, [theirs(child) for child in node if isinstance(child.tag, str)]

    assert ours(root_of(parse(source.encode(), "html")).children[1]) == theirs(body_of(source))


PIECES = """< > </ /> = " ' a <a <p> </p> <b> </b> <li> <br> <pre> </pre> <svg> <!-- --> {! } &
<script> </script> <![endif]--> <!--> <![CDATA[ ]]> --- class= style="""
FRAGMENTS = [*PIECES.split(), "<!-- prettier-ignore -->", "<!--[if x]>", " ", "\n"]


@seeded
@given(
    st.lists(st.sampled_from(FRAGMENTS), max_size=12).map("".join).map(str.encode),
    st.sampled_from(["html", "lwc", "aura"]),
)
def test_any_text_parses_losslessly_and_formats_or_has_a_syntax_error(source, dialect):
    tree = parse(source, dialect)
    assert b"".join(source[token.start : token.end] for token in tokens_of(tree)) == source
    if not tree.has_syntax_errors:
        output = format_source(source, dialect, {})
        assert format_source(output, dialect, {}) == output


@pytest.mark.parametrize("tag", ["div", "b"])
def test_nesting_to_the_limit_formats_and_past_it_is_refused(tag):
    assert format_source(f"<{tag}>".encode() * 500, "html", {}).count(b"</") == 500
    with pytest.raises(FormatError) as raised:
        format_source(f"<{tag}>".encode() * 501, "html", {})
    assert raised.value.problems[0].rule != UNSAFE_OUTPUT and "500" in str(raised.value)
