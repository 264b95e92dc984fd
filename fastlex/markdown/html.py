# compiled
"""Where HTML starts and ends, by the rules of CommonMark 0.31. The tag names are from there too."""

from enum import IntEnum, auto

from fastlex.markdown.characters import is_alphanumeric, is_gap, is_letter, is_one_of
from fastlex.markdown.names import is_among
from fastlex.markdown.scanner import Scanner

RAW_TAGS = "pre script style textarea"
BLOCK_TAGS = (
    "address article aside base basefont blockquote body caption center col colgroup dd details "
    "dialog dir div dl dt fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 "
    "head header hr html iframe legend li link main menu menuitem nav noframes ol optgroup option "
    "p param search section summary table tbody td tfoot th thead title tr track ul"
)


class HtmlSort(IntEnum):
    """What starts a block of HTML. The last three sorts end at a blank line."""

    Absent = 0
    RawTag = auto()
    Comment = auto()
    Instruction = auto()
    Declaration = auto()
    CharacterData = auto()
    BlockTag = auto()
    OtherTag = auto()  # alone on its line
    DialectTag = auto()  # whose blank line may not even have spaces


def html_block_sort(p: Scanner, start: int) -> int:
    if p.byte(start) != ord("<"):
        return HtmlSort.Absent
    sort = _special_sort(p, start)
    if sort != HtmlSort.Absent:
        return sort
    is_closing = p.byte(start + 1) == ord("/")
    name = start + 1 + is_closing
    end = _tag_name_end(p, name)
    is_ended = p.byte(end) in (ord(" "), ord("\t"), ord(">"), 0)
    if is_ended and not is_closing and is_among(p, name, end, RAW_TAGS):
        return HtmlSort.RawTag
    if (is_ended or p.tree.has_text(end, "/>")) and is_among(p, name, end, BLOCK_TAGS):
        return HtmlSort.BlockTag
    end = _tag_end(p, start)
    return HtmlSort.OtherTag if end > 0 and p.skip_spaces(end) == p.limit else HtmlSort.Absent


def _special_sort(p: Scanner, start: int) -> int:
    if p.byte(start + 1) == ord("?"):
        return HtmlSort.Instruction
    if p.tree.has_text(start, "<!--"):
        return HtmlSort.Comment
    if p.tree.has_text(start, "<![CDATA["):
        return HtmlSort.CharacterData
    is_declaration = p.byte(start + 1) == ord("!") and is_letter(p.byte(start + 2))
    return HtmlSort.Declaration if is_declaration else HtmlSort.Absent


def _special_end(p: Scanner, sort: int, position: int) -> int:
    """The end of the next closer of a sort of HTML, which may be past the limit."""
    if sort == HtmlSort.Comment:
        return p.find("-->", position) + 3
    if sort == HtmlSort.Instruction:
        return p.find("?>", position) + 2
    if sort == HtmlSort.CharacterData:
        return p.find("]]>", position) + 3
    return p.find(">", position) + 1


def ends_html_block(p: Scanner, sort: int, start: int) -> bool:
    """Whether the rest of the line is the block's last."""
    if sort != HtmlSort.RawTag:
        return sort < HtmlSort.BlockTag and _special_end(p, sort, start) <= p.limit
    for position in range(start, p.limit):
        if p.byte(position) == ord("<") and p.byte(position + 1) == ord("/"):
            end = _tag_name_end(p, position + 2)
            if p.byte(end) == ord(">") and is_among(p, position + 2, end, RAW_TAGS):
                return True
    return False


def inline_html_end(p: Scanner, start: int) -> int:
    """The end of the HTML at a `<`, or zero if there is none. The functions below answer alike."""
    sort = _special_sort(p, start)
    if sort == HtmlSort.Absent:
        return _tag_end(p, start)
    end = _special_end(p, sort, start + 2)
    return end if end <= p.limit else 0


def _tag_name_end(p: Scanner, position: int) -> int:
    if is_letter(p.byte(position)):
        while is_alphanumeric(p.byte(position)) or p.byte(position) == ord("-"):
            position += 1
    return position


def _tag_end(p: Scanner, start: int) -> int:
    is_closing = p.byte(start + 1) == ord("/")
    name = start + 1 + is_closing
    if not is_letter(p.byte(name)):
        return 0
    position = _tag_name_end(p, name)
    while not is_closing and is_gap(p.byte(position)):
        end = _attribute_end(p, p.skip_gap(position))
        if end == 0:
            break
        position = end
    position = p.skip_gap(position)
    position += not is_closing and p.byte(position) == ord("/")
    return position + 1 if p.byte(position) == ord(">") else 0


def _attribute_end(p: Scanner, position: int) -> int:
    if not (is_letter(p.byte(position)) or is_one_of(p.byte(position), "_:")):
        return 0
    while is_alphanumeric(p.byte(position)) or is_one_of(p.byte(position), "_:.-"):
        position += 1
    equals = p.skip_gap(position)
    return _value_end(p, p.skip_gap(equals + 1)) if p.byte(equals) == ord("=") else position


def _value_end(p: Scanner, start: int) -> int:
    position, quote = start, p.byte(start)
    if is_one_of(quote, "\"'"):
        position += 1
        while p.byte(position) not in (quote, 0):
            position += 1
        return position + 1 if position < p.limit else 0
    while p.byte(position) != 0 and not is_one_of(p.byte(position), " \t\n\"'=<>`"):
        position += 1
    return position if position > start else 0
