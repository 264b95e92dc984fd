"""PyYAML reads the same data before and after formatting, whatever the layout and the style."""

from pathlib import Path

import pytest
import yaml
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from fastlex.parsing import parse
from fastlex.view import tokens_of
from fmt.formatting import format_source

CASES = Path(__file__).parent / "cases"
SAMPLES = ["collections", "flow", "keys", "block-scalars", "comments", "documents"]
COMMENTS = [" # probe\n", "\n# probe\n", "\n   # probe\n", "\n\n         # probe\n\n"]
PIECES = ["a", "bb", "cccccc", "---", "...", "  ", *"-:#?'\"\\[},&*!|%é1 \t\n"]

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=250)
styles = st.fixed_dictionaries(
    {
        "proseWrap": st.sampled_from(["preserve", "always", "never"]),
        "printWidth": st.sampled_from([10, 30, 80]),
        "tabWidth": st.sampled_from([1, 2, 4]),
        "singleQuote": st.booleans(),
    }
)
texts = st.lists(st.sampled_from([*PIECES, " ", "\n"]), min_size=1, max_size=12).map("".join)
scalar_nodes = st.builds(
    yaml.ScalarNode,
    st.sampled_from(["tag:yaml.org,2002:str", "tag:yaml.org,2002:str", "!local"]),
    texts,
    style=st.sampled_from([None, "'", '"', "|", ">"]),
)


def collections_of(nodes):
    is_flow = st.sampled_from([False, False, True])
    items = st.lists(nodes, max_size=3)
    pairs = st.lists(st.tuples(scalar_nodes | nodes, nodes), max_size=3)
    shared = nodes.map(lambda node: [node, node])  # written as an anchor and an alias
    return st.builds(
        yaml.SequenceNode, st.just("tag:yaml.org,2002:seq"), items | shared, flow_style=is_flow
    ) | st.builds(yaml.MappingNode, st.just("tag:yaml.org,2002:map"), pairs, flow_style=is_flow)


streams = st.builds(
    yaml.serialize_all,
    st.lists(st.recursive(scalar_nodes, collections_of, max_leaves=8), min_size=1, max_size=2),
    indent=st.integers(2, 6),
    width=st.sampled_from([20, 80]),
    explicit_start=st.booleans(),
    allow_unicode=st.just(True),
)


def events(text):
    """All that PyYAML reads, with whether each scalar is plain: that decides its type."""
    return [
        (
            type(event),
            *(getattr(event, name, None) for name in ("value", "anchor", "tag")),
            getattr(event, "style", None) is None,
        )
        for event in yaml.parse(text, yaml.SafeLoader)
    ]


def is_valid(text):
    return not parse(text.encode(), "yaml").has_syntax_errors


def format_stably(source, style):
    output = format_source(source.encode(), "yaml", style)
    assert format_source(output, "yaml", style) == output
    return output.decode()


@seeded
@given(streams, styles)
def test_what_pyyaml_writes_keeps_its_data(source, style):
    assume(is_valid(source))  # it follows YAML 1.1, where `*a:` is an alias and a colon
    assert events(format_stably(source, style)) == events(source)


@seeded
@given(streams, styles, st.randoms(use_true_random=False))
def test_comments_and_blank_lines_between_lines_keep_the_data(source, style, random):
    lines = source.splitlines(keepends=True)
    for _ in range(3):
        extra = random.choice(["\n", " " * random.randrange(8) + "# note\n"])
        lines.insert(random.randint(0, len(lines)), extra)
    source = "".join(lines)
    assume(is_valid(source))
    try:
        before = events(source)
    except yaml.YAMLError:
        assume(False)
    assume(not has_text_in_first_column(source.encode()))
    assert events(format_stably(source, style)) == before


def has_text_in_first_column(source):
    """YAML 1.2 lets a document's own block scalar start there. PyYAML does not."""
    lines = [token for token in tokens_of(parse(source, "yaml")) if token.kind == "BlockLine"]
    return any(source[line.start - 1] == ord("\n") for line in lines)


@pytest.mark.parametrize("name", SAMPLES)
def test_a_comment_survives_in_any_gap(name):
    source = (CASES / f"{name}.yaml").read_text(encoding="utf-8")
    tried = 0
    for token in tokens_of(parse(source.encode(), "yaml")):
        head = source.encode()[: token.end].decode()
        column = len(head) - head.rfind("\n")
        for comment in [] if token.is_trivia else COMMENTS:
            changed = head + comment + " " * column + source[len(head) :]
            if is_valid(changed):
                assert format_stably(changed, {}).count("# probe") == 1, changed
                tried += 1
    assert tried
