# compiled
"""The variables of `{#each}` and `{#await}`. Only the spaces and the commas in them change."""

from fastlex.html.script_extent import is_word_byte, skip_piece
from fastlex.node import Node
from fmt.html.printer import Printer
from fmt.html.words import skip_blanks
from fmt.layout.doc import Doc
from fmt.source import source_lines
from fmt.svelte.interpolations import print_as_written


def print_pattern(p: Printer, pattern: Node) -> Doc:
    """A pattern stays as written if it was not read, has a comment, or computes a default."""
    if pattern.printed is None:
        return print_as_written(p, pattern)
    parts: list[Doc] = []
    position, depth, previous = pattern.start, 0, 0
    while position < pattern.end:
        byte = p.tree.byte(position)
        end = skip_piece(p.tree, position, pattern.end) if _starts_value(byte) else position + 1
        following = skip_blanks(p.tree, end, pattern.end)
        if byte == ord(":") and depth == 0:
            annotation = p.tree.new_node(pattern.kind, following, pattern.end)
            return [parts, ": ", print_as_written(p, annotation)]
        if byte in (ord("{"), ord("["), ord("}"), ord("]")):
            depth += 1 if byte in (ord("{"), ord("[")) else -1
        elif _is_computation(previous, byte):
            return print_as_written(p, pattern)
        if not _is_trailing_comma(previous, byte, p.tree.byte(following)):
            is_spaced = _is_spaced(previous, byte)
            parts += [" " if is_spaced else "", source_lines(p.tree, position, end)]
            previous = byte
        position = following
    return parts


def _starts_value(byte: int) -> bool:
    return is_word_byte(byte) or byte in (ord('"'), ord("'"))


def _is_computation(previous: int, byte: int) -> bool:
    """Whether a byte starts an operator, a comment, or a word after a word, as in `new Map`."""
    if _starts_value(byte):
        return _starts_value(previous)
    return byte not in (ord(","), ord(":"), ord("="), ord("."))


def _is_trailing_comma(previous: int, byte: int, following: int) -> bool:
    """After another comma or a `[`, a comma stands for an element that is skipped."""
    is_last = byte == ord(",") and following in (ord("}"), ord("]"))
    return is_last and previous not in (ord(","), ord("["))


def _is_spaced(left: int, right: int) -> bool:
    if left == ord("=") and right == ord("="):
        return False
    return left in (ord("{"), ord(","), ord(":"), ord("=")) or right in (ord("}"), ord("="))
