# compiled
"""Finds the JavaScript in a page. The rest of the markup is only skimmed."""

from typing import NamedTuple

from fastlex.tree import Tree
from fastlex.visualforce.scanner import has_word, skip_merge_field

CDATA_OPEN = "<![CDATA["
CDATA_OPEN_SIZE = 9
CDATA_CLOSE_SIZE = 3
CASE_BIT = 32


class Script(NamedTuple):
    start: int  # the size of the page, if there is no further script
    end: int
    has_tags: bool  # such as `<apex:repeat>`, which the server expands
    is_module: bool


def find_script(tree: Tree, position: int) -> Script:
    while position < tree.size:
        if tree.has_text(position, "{!"):
            position = skip_merge_field(tree, position)
        elif tree.byte(position) != ord("<"):
            position += 1
        elif tree.has_text(position, "<!--"):
            position = _find(tree, position, "-->")
        elif not _is_letter(tree.byte(position + 1)):
            position += 1
        else:
            tag = position
            position = _tag_end(tree, tag)
            name = _raw_text_name(tree, tag + 1)
            if not _is_named(tree, tag + 1, name) or tree.byte(position - 2) == ord("/"):
                continue
            end = _closing_tag(tree, position, name)
            if end < tree.size and _is_javascript(tree, tag, position):
                return _script_between(tree, position, end, _is_module(tree, tag, position))
            position = end
    return Script(tree.size, tree.size, False, False)


def _script_between(tree: Tree, start: int, end: int, is_module: bool) -> Script:
    """The script in a range, without any CDATA markers around it, which are the markup's."""
    first = skip_blanks(tree, start)
    last = end
    while last > first and tree.byte(last - 1) <= ord(" "):
        last -= 1
    if tree.has_text(first, CDATA_OPEN) and tree.has_text(last - CDATA_CLOSE_SIZE, "]]>"):
        start = first + CDATA_OPEN_SIZE
        end = max(start, last - CDATA_CLOSE_SIZE)
    for position in range(start, end):
        if tree.byte(position) == ord("<") and _is_server_tag(tree, position + 1):
            return Script(start, end, True, is_module)
    return Script(start, end, False, is_module)


def _is_server_tag(tree: Tree, position: int) -> bool:
    """Whether a component's tag starts here. `<apex :a>` counts: as JSX, it would print as one."""
    if tree.has_text_in_any_case(position, "apex"):
        return tree.byte(skip_blanks(tree, position + 4)) in (ord(":"), ord("/"))
    colon = _word_end(tree, position)
    if colon == position or tree.byte(colon) != ord(":") or not _is_letter(tree.byte(colon + 1)):
        return False
    # Any package has a namespace, but so has the `<x:Name>` in a string that builds a spreadsheet.
    return tree.has_text(position, "c:") or _starts_line(tree, position - 1)


def _starts_line(tree: Tree, position: int) -> bool:
    while tree.byte(position - 1) in (ord(" "), ord("\t")):
        position -= 1
    return tree.byte(position - 1) in (ord("\n"), ord("\r"))


def _raw_text_name(tree: Tree, position: int) -> str:
    """Which of the elements whose text holds no tags a name can be: `script` if no other."""
    if _is_named(tree, position, "style"):
        return "style"
    return "textarea" if _is_named(tree, position, "textarea") else "script"


def _is_named(tree: Tree, position: int, name: str) -> bool:
    if not has_word(tree, position, name):
        return False
    following = tree.byte(_word_end(tree, position))
    return following <= ord(" ") or following == ord(">")


def _closing_tag(tree: Tree, position: int, name: str) -> int:
    position = _find(tree, position, "</")
    while position < tree.size and not _is_named(tree, position + 2, name):
        position = _find(tree, position + 2, "</")
    return position


def _tag_end(tree: Tree, position: int) -> int:
    while position < tree.size and tree.byte(position) != ord(">"):
        position = _skip_item(tree, position)
    return min(position + 1, tree.size)


def _skip_item(tree: Tree, position: int) -> int:
    """Step over one byte of a tag, or a quoted value, whose merge fields may hold quotes."""
    quote = tree.byte(position)
    if quote not in (ord('"'), ord("'")) or not _follows_equals(tree, position):
        return position + 1
    position += 1
    while position < tree.size and tree.byte(position) != quote:
        position = _find(tree, position, "}") if tree.has_text(position, "{!") else position + 1
    return position + 1


def _follows_equals(tree: Tree, position: int) -> bool:
    while 0 < tree.byte(position - 1) <= ord(" "):
        position -= 1
    return tree.byte(position - 1) == ord("=")


def _is_javascript(tree: Tree, tag: int, end: int) -> bool:
    """Whether a tag opens a script that runs. With a `src`, its text may be a widget's data."""
    if not _is_named(tree, tag + 1, "script") or _attribute_value(tree, tag, end, "src"):
        return False
    named = _attribute_value(tree, tag, end, "type") or _attribute_value(tree, tag, end, "language")
    return not named or _names_javascript(tree, named)


def _is_module(tree: Tree, tag: int, end: int) -> bool:
    value = _attribute_value(tree, tag, end, "type")
    return value > 0 and tree.has_text_in_any_case(_skip_quote(tree, value), "module")


def _skip_quote(tree: Tree, position: int) -> int:
    is_quoted = tree.byte(position) in (ord('"'), ord("'"))
    return skip_blanks(tree, position + 1) if is_quoted else position


def _attribute_value(tree: Tree, position: int, end: int, name: str) -> int:
    """Where the value of a tag's attribute starts, or zero if it has none of that name."""
    while position < end:
        if tree.byte(position - 1) <= ord(" ") and has_word(tree, position, name):
            equals = skip_blanks(tree, _word_end(tree, position))
            if tree.byte(equals) == ord("="):
                return skip_blanks(tree, equals + 1)
        position = _skip_item(tree, position)
    return 0


def _names_javascript(tree: Tree, position: int) -> bool:
    position = _skip_quote(tree, position)
    if tree.has_text_in_any_case(position, "text/"):
        position += 5
    elif tree.has_text_in_any_case(position, "application/"):
        position += 12
    return (
        tree.byte(position) in (ord('"'), ord("'"))
        or tree.has_text_in_any_case(position, "javascript")
        or tree.has_text_in_any_case(position, "x-javascript")
        or tree.has_text_in_any_case(position, "jscript")
        or tree.has_text_in_any_case(position, "ecmascript")
        or tree.has_text_in_any_case(position, "module")
    )


def _find(tree: Tree, position: int, text: str) -> int:
    while position < tree.size and not tree.has_text(position, text):
        position += 1
    return position


def skip_blanks(tree: Tree, position: int) -> int:
    while 0 < tree.byte(position) <= ord(" "):
        position += 1
    return position


def _word_end(tree: Tree, position: int) -> int:
    while _is_word_part(tree.byte(position)):
        position += 1
    return position


def _is_word_part(byte: int) -> bool:
    return _is_letter(byte) or ord("0") <= byte <= ord("9") or byte == ord("_")


def _is_letter(byte: int) -> bool:
    return ord("a") <= byte | CASE_BIT <= ord("z")
