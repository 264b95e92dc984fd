# compiled
"""The bodies of `<style>` and `<script>`, which hold no markup."""

from fastlex.js.kinds import Kind
from fastlex.js.state import ISLAND, Parser
from fastlex.js.tag_names import skip_blanks
from fastlex.js.tokens import Goal, Token
from fastlex.node import NO_NODE, Node, spells


def try_raw_text(p: Parser, opening: Node) -> Node:
    """Parse the text of a `<style>` or a `<script>`, if the tag opens one.

    `<style>{css}</style>` is an ordinary element, since no stylesheet starts with a brace.
    """
    name = opening.name
    if not p.tsrx or p.within(ISLAND) or name.kind != Kind.JSXIdentifier:
        return NO_NODE
    is_script = spells(name, "script") and not (p.draft and _opens_with(p, opening, ord("{")))
    if not is_script and (not spells(name, "style") or _opens_with(p, opening, ord("{"))):
        return NO_NODE
    p.rescan(Goal.ScriptText if is_script else Goal.StyleText)
    return p.leaf(Kind.RawText) if p.at(Token.RawText) else NO_NODE


def _opens_with(p: Parser, opening: Node, byte: int) -> bool:
    return p.tree.byte(skip_blanks(p.tree, opening.end)) == byte
