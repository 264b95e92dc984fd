# compiled
"""Parses a page, one script with merge fields, or one merge field of the markup.

The server pastes each `{! }` into the text, so one can be part of a name or of a string. A script
is therefore read twice: as JavaScript that takes merge fields as they come, then for the fields.
"""

from fastlex.entry import entry_point
from fastlex.js.kinds import Kind
from fastlex.js.parser import parse_program
from fastlex.js.state import Parser
from fastlex.js.tokens import Token
from fastlex.node import NO_NODE, Node
from fastlex.tree import Tree
from fastlex.visualforce.formulas import parse_merge_field, parse_merge_fields
from fastlex.visualforce.pages import Script, find_script
from fastlex.visualforce.scanner import FormulaScanner, first_error_start
from fastlex.visualforce.splices import is_spliced_code


@entry_point
def parse_tree(source: bytes, dialect: str) -> Tree:
    tree = Tree(source, "js", dialect)
    if dialect == "merge-field":
        _parse_lone_field(FormulaScanner(tree))
        return tree
    parser = Parser(tree, False)
    if dialect == "vfel":
        parser.complete(parse_program(parser))
    else:
        parser.copy_source()
        _parse_page(parser)
    parse_merge_fields(FormulaScanner(tree))
    return tree


def _parse_lone_field(p: FormulaScanner) -> None:
    p.enter_markup_field(0, p.tree.size)
    p.complete(parse_merge_field(p))


def _parse_page(p: Parser) -> None:
    """Parse the scripts of a page, as its children. The markup around them is only leaves."""
    page = p.start_at(Kind.Page, 0)
    script: Script = find_script(p.tree, 0)
    while script.start < p.tree.size and not p.gave_up:
        p.skip_to(Token.Markup, script.start)
        program: Node = NO_NODE if script.has_tags else _parse_script(p, script)
        p.skip_to(Token.Invalid if program else Token.RawText, script.end)
        page.children.append(
            program or p.tree.new_node(Kind.UnparsedScript, script.start, script.end)
        )
        script = find_script(p.tree, script.end)
    p.skip_to(Token.Markup, p.tree.size)
    p.complete(page)


def _parse_script(p: Parser, script: Script) -> Node:
    """Parse a script. Give no node if only its merge fields' values can make it JavaScript."""
    p.stop_at(script.end)
    p.module = script.is_module
    before = p.checkpoint()
    program = parse_program(p)
    program.operator = Token.Module if script.is_module else 0
    program.start = script.start
    program.end = script.end
    error = first_error_start(p.tree, before.report_count, script.end)
    if error < script.end and not p.gave_up and is_spliced_code(p.tree, error):
        p.rewind(before)
        return NO_NODE
    return program
