# compiled
"""Finds the JavaScript in a page. The rest of the markup is only skimmed."""

from typing import NamedTuple

from fastlex.tree import Tree

CDATA_OPEN = "<![CDATA["
CDATA_OPEN_SIZE = 9
CDATA_CLOSE_SIZE = 3
CASE_BIT = 32


class Script(NamedTuple):
    start: int  # the size of the page, if there is no further script
    end: int
    has_tags: bool  # such as `<apex:repeat>`, which the server expands


def find_script(tree: Tree, position: int) -> Script:
    while position < tree.size:
        if tree.byte(position) != ord("<"):
            position += 1
        elif tree.has_text(position, "<!--"):
            position = _find(tree, position, "-->")
        elif not _is_letter(tree.byte(position + 1)):
            position += 1
        else:
            tag = position
            position = _tag_end(tree, tag)
            if not _is_script_tag(tree, tag + 1) or tree.byte(position - 2) == ord("/"):
                continue
            end = _closing_tag(tree, position)
            if end < tree.size and _is_javascript(tree, tag, position):
                return _script_between(tree, position, end)
            position = end
    return Script(tree.size, tree.size, False)


def _script_between(tree: Tree, start: int, end: int) -> Script:
    """CDATA markers that no comment hides belong to the markup."""
    first = _skip_blanks(tree, start)
    last = end
    while last > first and tree.byte(last - 1) <= ord(" "):
        last -= 1
    if tree.has_text(first, CDATA_OPEN) and tree.has_text(last - CDATA_CLOSE_SIZE, "]]>"):
        start = first + CDATA_OPEN_SIZE
        end = max(start, last - CDATA_CLOSE_SIZE)
    for position in range(start, end):
        if tree.byte(position) == ord("<") and _is_server_tag(tree, position + 1):
            return Script(start, end, True)
    return Script(start, end, False)


def _is_server_tag(tree: Tree, position: int) -> bool:
    """Also `<apex :a>`, which would become one if it were printed as JSX."""
    if tree.has_text_in_any_case(position, "apex"):
        return tree.byte(_skip_blanks(tree, position + 4)) in (ord(":"), ord("/"))
    return tree.has_text(position, "c:") and _is_letter(tree.byte(position + 2))


def _is_script_tag(tree: Tree, name: int) -> bool:
    following = tree.byte(name + 6)
    return tree.has_text_in_any_case(name, "script") and (
        following <= ord(" ") or following == ord(">")
    )


def _closing_tag(tree: Tree, position: int) -> int:
    position = _find(tree, position, "</")
    while position < tree.size and not _is_script_tag(tree, position + 2):
        position = _find(tree, position + 2, "</")
    return position


def _tag_end(tree: Tree, position: int) -> int:
    while position < tree.size and tree.byte(position) != ord(">"):
        position = _skip_item(tree, position)
    return min(position + 1, tree.size)


def _skip_item(tree: Tree, position: int) -> int:
    """One byte of a tag, or a quoted value, in which a merge field has quotes of its own."""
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


def _is_javascript(tree: Tree, position: int, end: int) -> bool:
    while position < end:
        if tree.byte(position - 1) <= ord(" ") and tree.has_text_in_any_case(position, "type"):
            equals = _skip_blanks(tree, position + 4)
            if tree.byte(equals) == ord("="):
                return _names_javascript(tree, _skip_blanks(tree, equals + 1))
        position = _skip_item(tree, position)
    return True


def _names_javascript(tree: Tree, position: int) -> bool:
    if tree.byte(position) in (ord('"'), ord("'")):
        position += 1
    if tree.has_text_in_any_case(position, "text/"):
        position += 5
    elif tree.has_text_in_any_case(position, "application/"):
        position += 12
    return (
        tree.byte(position) in (ord('"'), ord("'"))
        or tree.has_text_in_any_case(position, "javascript")
        or tree.has_text_in_any_case(position, "x-javascript")
        or tree.has_text_in_any_case(position, "ecmascript")
        or tree.has_text_in_any_case(position, "module")
    )


def _find(tree: Tree, position: int, text: str) -> int:
    while position < tree.size and not tree.has_text(position, text):
        position += 1
    return position


def _skip_blanks(tree: Tree, position: int) -> int:
    while 0 < tree.byte(position) <= ord(" "):
        position += 1
    return position


def _is_letter(byte: int) -> bool:
    return ord("a") <= byte | CASE_BIT <= ord("z")
