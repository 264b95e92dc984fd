"""Programs drawn from each language's `grammar.txt` parse, format and survive damage.

A line of a grammar is `RULE = symbols`, one alternative a line, and a rule's first alternative is
its shortest. Whitespace is optional between two symbols, unless `_` demands it or `~` forbids it.
`COMMENT` may stand wherever whitespace may. A grammar with the rule `FLOATING_COMMENTS` is of a
language where Prettier's layout lets comments pass each other, or end up on one line.
"""

import re
from pathlib import Path
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fastlex.parsing import parse
from fastlex.view import SyntaxNode, comments_between, root_of
from fmt.formatting import FormatError, format_source

OPTIONAL, DEMANDED, FORBIDDEN = "", "_", "~"
SPACES = [" ", "  ", "\n", "\n\t "]
EXPANSIONS = 120  # of rules in one program, before each takes its first alternative


class Grammar:
    def __init__(self, path):
        self.dialect = path.parent.name
        self.rules = {}
        for line in filter(None, path.read_text(encoding="utf-8").splitlines()):
            name, _, *symbols = line.split()
            self.rules.setdefault(name, []).append([each.replace("\\n", "\n") for each in symbols])

    def derive(self, random):
        """The tokens of a program, each with the sort of gap before it."""
        tokens, pending, gap, budget = [], ["START"], OPTIONAL, EXPANSIONS
        while pending:
            symbol = pending.pop()
            if symbol in self.rules:
                budget -= 1
                pending += reversed(random.choice(self.rules[symbol][: None if budget > 0 else 1]))
            elif symbol in (DEMANDED, FORBIDDEN):
                gap = symbol
            else:
                tokens.append((gap, symbol))
                gap = OPTIONAL
        return tokens

    def spell(self, tokens, random, with_comments=False):
        text = ""
        for gap, token in tokens:
            if gap != FORBIDDEN:
                needed = gap == DEMANDED or _might_fuse(text[-1:], token[0])
                text += random.choice(SPACES if needed else ["", "", *SPACES])
                while with_comments and random.random() < 0.15:
                    comment = "".join(random.choice(self.rules["COMMENT"]))
                    text += " " + random.choice([comment, comment + "\n", comment + " ", "\n"])
            text += token
        return text.encode()


def _might_fuse(last, first):
    return not re.fullmatch(r"[][(),;].|.[][(),;]|[\w$][:=<>{}|+]|[:=<>{}|+]\w|[>}]<", last + first)


def _spelling(node):
    return "".join(
        _spelling(part) if isinstance(part, SyntaxNode) else part.text for part in node.contents
    )


def _comments(source, grammar):
    found = comments_between(parse(source, grammar.dialect), 0, len(source))
    texts = [each.text for each in found]
    return sorted(" ".join(texts).split()) if "FLOATING_COMMENTS" in grammar.rules else texts


GRAMMARS = [Grammar(path) for path in sorted(Path(__file__).parent.glob("*/grammar.txt"))]
every_grammar = pytest.mark.parametrize("grammar", GRAMMARS, ids=lambda grammar: grammar.dialect)
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=150)
randoms = st.integers().map(Random)
styles = st.fixed_dictionaries(
    {"printWidth": st.integers(1, 100)},
    optional={
        "useTabs": st.booleans(),
        "bracketSpacing": st.booleans(),
        "bracketSameLine": st.booleans(),
        "singleQuote": st.booleans(),
        "singleAttributePerLine": st.booleans(),
    },
)


@every_grammar
@seeded
@given(random=randoms, style=styles)
def test_formatting_keeps_the_tree_and_the_comments_and_is_stable(grammar, random, style):
    source = grammar.spell(grammar.derive(random), random, with_comments=True)
    tree = parse(source, grammar.dialect)
    assert not tree.problems
    assert _spelling(root_of(tree)) == source.decode()
    output = format_source(source, grammar.dialect, style)  # which compares the trees
    assert _comments(output, grammar) == _comments(source, grammar)
    assert format_source(output, grammar.dialect, style).decode() == output.decode()


@every_grammar
@seeded
@given(random=randoms, style=styles)
def test_the_spacing_of_the_input_does_not_matter(grammar, random, style):
    tokens = grammar.derive(random)
    style = {**style, "objectWrap": "collapse"}
    one, other = (
        format_source(grammar.spell(tokens, random), grammar.dialect, style) for _ in range(2)
    )
    assert one.decode() == other.decode()


@every_grammar
@seeded
@given(random=randoms)
def test_a_damaged_program_has_a_lossless_tree_and_is_refused_or_formatted(grammar, random):
    tokens = grammar.derive(random)
    for _ in range(random.randint(1, 3)):
        place = random.randrange(len(tokens))
        tokens[place : place + random.randint(0, 1)] = random.choices(tokens, k=1)
    source = grammar.spell(tokens, random, with_comments=True)
    tree = parse(source, grammar.dialect)
    assert _spelling(root_of(tree)) == source.decode()
    if tree.has_syntax_errors:
        with pytest.raises(FormatError):
            format_source(source, grammar.dialect, {})
    else:
        output = format_source(source, grammar.dialect, {})
        assert format_source(output, grammar.dialect, {}).decode() == output.decode()
