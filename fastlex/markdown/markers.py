# compiled
"""The lines that one repeated character gives a meaning: rules, headings, underlines and fences."""

from fastlex.markdown.scanner import Scanner

TAB_STOP = 4
CODE_INDENT = 4
DEEPEST_HEADING = 6
SHORTEST_RULE = 3
SHORTEST_CODE_FENCE = 3
SHORTEST_MATH_FENCE = 2


def at_thematic_break(p: Scanner) -> bool:
    position = p.first()
    marker = p.byte(position)
    if marker not in (ord("-"), ord("*"), ord("_")):
        return False
    count = 0
    while p.byte(position) == marker:
        count += 1
        position = p.skip_spaces(position + 1)
    return count >= SHORTEST_RULE and position == p.line_end()


def at_heading(p: Scanner) -> bool:
    if p.byte(p.first()) != ord("#"):
        return False
    end = p.run_end(p.first())
    return end - p.first() <= DEEPEST_HEADING and p.byte(end) in (ord(" "), ord("\t"), 0)


def heading_text_end(p: Scanner, start: int) -> int:
    """Where a heading's text ends: before a last run of `#`, unless that touches a word."""
    end = p.trimmed_end(start, p.line_end())
    before_run = end
    while before_run > start and p.byte(before_run - 1) == ord("#"):
        before_run -= 1
    before_spaces = p.trimmed_end(start, before_run)
    return before_spaces if before_spaces < before_run or before_run == start else end


def at_underline(p: Scanner) -> bool:
    return p.byte(p.first()) in (ord("="), ord("-")) and _run_fills_line(p)


def at_opening_fence(p: Scanner) -> bool:
    marker = p.byte(p.first())
    if marker not in (ord("`"), ord("~"), ord("$")):
        return False
    end = p.run_end(p.first())
    if end - p.first() < (SHORTEST_MATH_FENCE if marker == ord("$") else SHORTEST_CODE_FENCE):
        return False
    while p.byte(end) not in (marker, 0):
        end += 1
    return marker == ord("~") or end == p.line_end()


def at_closing_fence(p: Scanner, marker: int, size: int) -> bool:
    if p.indent() >= p.code_indent or p.byte(p.first()) != marker:
        return False
    return p.run_end(p.first()) - p.first() >= size and _run_fills_line(p)


def _run_fills_line(p: Scanner) -> bool:
    return p.skip_spaces(p.run_end(p.first())) == p.line_end()
