# compiled
"""Parses a stream of documents. A broken document is skipped up to the next `---`."""

from fastlex.entry import entry_point
from fastlex.node import Node
from fastlex.parsing import parse
from fastlex.tree import Tree
from fastlex.yaml.blocks import NO_COLLECTION, Slot, fail_after_node, parse_block_node
from fastlex.yaml.kinds import Kind
from fastlex.yaml.scanner import Scanner
from fastlex.yaml.tokens import Goal, Token

NO_START_MARKER = "Expected `---` after the directives but found {found}"
AFTER_END_MARKER = "Only a comment may follow `...` on its line"


@entry_point
def parse_tree(source: bytes, dialect: str) -> Tree:
    """Parse a YAML source. Some settings files may be JSON instead, which is tried first."""
    if dialect == "json-or-yaml":
        as_json = parse(source, "json")
        if not as_json.has_syntax_errors:
            return as_json
    tree = Tree(source, "yaml", "yaml")
    _parse_stream(Scanner(tree))
    return tree


@entry_point
def parse_leniently(source: bytes) -> Tree:
    """Parse YAML as ESLint reads its settings: a line inside brackets may have any indentation."""
    tree = Tree(source, "yaml", "yaml")
    scanner = Scanner(tree)
    scanner.takes_any_indentation_in_flow = True
    _parse_stream(scanner)
    return tree


def _parse_stream(p: Scanner) -> None:
    """Parse the documents, of which there is at least one.

    The documents tile the source, so that every comment is inside one. There is always one.
    """
    p.block_column = NO_COLLECTION
    p.rescan(Goal.Structure)
    stream = p.start_at(Kind.Stream, 0)
    while True:
        document = p.start_at(Kind.Document, stream.last_child.end)
        _parse_document(p, document)
        if p.failed:
            document = _recover(p, document.start)
        stream.children.append(p.finish(document))
        if p.at(Token.End):
            break
        if not document.end_marker:
            document.end = p.token_start
    document.end = p.tree.size
    p.complete(stream)


def _parse_document(p: Scanner, document: Node) -> None:
    while p.at(Token.Directive):
        document.declarations.append(p.leaf(Kind.Directive))
    if p.at(Token.DocumentStart):
        document.start_marker = p.leaf(Kind.Marker)
    elif document.declarations:
        p.fail(NO_START_MARKER)
    document.body = parse_block_node(p, Slot.Document)
    if p.at(Token.DocumentEnd):
        document.end_marker = p.leaf(Kind.Marker)
        if not p.newline_before and not p.at(Token.End):
            p.fail(AFTER_END_MARKER)
    elif p.before(Token.DocumentStart):
        fail_after_node(p)


def _recover(p: Scanner, start: int) -> Node:
    """Skip to the next document, and return an error node for all of the broken one."""
    p.flow_depth = 0
    if p.resume():
        p.rescan(Goal.NextDocument)
    return p.start_at(Kind.Error, start)
