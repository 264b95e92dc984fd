# compiled
"""Reads a large file in little memory, for the formatter.

A node takes some forty times the room of the `1,` that it stands for. An outline has nodes only for
the large objects and arrays. Their small entries are gathered into `Run`s, which have no children,
and a `RunReader` parses one run at a time. Where runs end depends on the values alone, so two
layouts of the same data have the same outline.
"""

from fastlex.entry import entry_point
from fastlex.json.kinds import Kind
from fastlex.json.parser import (
    CURLY,
    SQUARE,
    Parser,
    close_container,
    expect_colon,
    finish_program,
    key_kind,
    parse_property,
    parse_tree,
    parse_value,
    scalar_kind,
)
from fastlex.json.tokens import Token
from fastlex.node import NO_NODE, Field, Node, attach
from fastlex.tree import Tree

VALUES_IN_RUN = 4096  # and so at least that many columns, if it were printed on one line


class Outliner(Parser):
    value_count: int
    kept_leaf_count: int  # those before the outermost bracket
    needs_whole_tree: bool  # for a comment or a missing element, which only nodes can place


class RunReader(Parser):
    """Parses one run at a time. Its tree holds only the entries of the last one."""

    def read(self, run: Node) -> Node:
        """An object or an array of just the run's entries."""
        self.start_over(run.start)
        container = self.start(run.parent.kind)
        while self.token and self.token_start < run.end:
            is_object = container.kind == Kind.ObjectExpression
            attach(container, run.field, parse_property(self) if is_object else parse_value(self))
            self.eat(Token.Comma)
        self.tree.root = container
        return container


@entry_point
def parse_outline(source: bytes, dialect: str) -> Tree:
    """The outline of a text, or its whole tree if it has no outline."""
    tree = Tree(source, "json", dialect)
    if not _outline_program(Outliner(tree)):
        return parse_tree(source, dialect)
    if tree.out_of_memory:
        raise MemoryError
    return tree


@entry_point
def is_outline(tree: Tree) -> bool:
    return _is_outline(tree)


def _is_outline(tree: Tree) -> bool:
    return tree.root.is_outline


def next_run(node: Node) -> Node:
    """The first run after the start of a node, in the order of the source."""
    while node:
        if node.first_child:
            node = node.first_child
        else:
            while node and not node.next_sibling:
                node = node.parent
            node = node.next_sibling
        if node.kind == Kind.Run:
            break
    return node


def _outline_program(p: Outliner) -> bool:
    """Return whether the result will do, as an outline or as a list of syntax errors."""
    p.rescan(0)
    if p.token not in (Token.LeftBrace, Token.LeftBracket):
        return False
    program = p.start(Kind.Program)
    program.is_outline = True
    p.kept_leaf_count = p.tree.leaf_count
    program.expression = _outline_value(p)
    finish_program(p, program)
    return not p.needs_whole_tree and (p.failed or bool(program.expression))


def _outline_value(p: Outliner) -> Node:
    """Read past a value, and return a node for it only if it is large."""
    p.value_count += 1
    if p.at(Token.LeftBrace):
        return _outline_container(p, Kind.ObjectExpression, Token.RightBrace, CURLY)
    if p.at(Token.LeftBracket):
        return _outline_container(p, Kind.ArrayExpression, Token.RightBracket, SQUARE)
    if scalar_kind(p):
        p.next()
    return NO_NODE


def _outline_container(p: Outliner, kind: int, closer: int, sort: int) -> Node:
    field = Field.properties if kind == Kind.ObjectExpression else Field.elements
    start, container = p.token_start, NO_NODE
    p.enter(sort)
    p.next()
    run_start, run_end, count_before_run = 0, 0, p.value_count
    while p.before(closer) and _can_go_on(p):
        entry_start = p.token_start
        entry = _outline_property(p) if kind == Kind.ObjectExpression else _outline_value(p)
        if not entry:
            run_start, run_end = run_start or entry_start, p.previous_end
        if entry or p.value_count - count_before_run >= VALUES_IN_RUN:
            container = container or p.tree.new_node(kind, start, start + 1)
            attach(container, field, _new_run(p, run_start, run_end))
            attach(container, field, entry)
            run_start, count_before_run = 0, p.value_count
        if not p.eat(Token.Comma):
            break
    if container:
        attach(container, field, _new_run(p, run_start, run_end))
    p.leave(sort)
    _can_go_on(p)
    close_container(p, start, closer)
    return p.finish(container)


def _new_run(p: Outliner, start: int, end: int) -> Node:
    return p.tree.new_node(Kind.Run, start, end) if start else NO_NODE


def _outline_property(p: Outliner) -> Node:
    kind, start, end = key_kind(p), p.token_start, p.token_end
    p.next()
    expect_colon(p)
    value = _outline_value(p)
    if not value:
        return NO_NODE
    entry = p.tree.new_node(Kind.Property, start, end)
    entry.key = p.tree.new_node(kind, start, end)
    entry.value = value
    return p.finish(entry)


def _can_go_on(p: Outliner) -> bool:
    """Drop the leaves so far, and return whether nothing has called for the whole tree."""
    if p.drop_leaves_from(p.kept_leaf_count) or p.at(Token.Comma):
        p.needs_whole_tree = True
    return not p.needs_whole_tree
