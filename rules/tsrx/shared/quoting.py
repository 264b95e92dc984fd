"""Puts text among the children of a draft element into the quotes that it lacks."""

import re

from lint import Context, Edit, Node

SPACES = b" \t"


def quote_text(context: Context, child: Node, start: int, end: int) -> Edit:
    """Quote a stretch of a child, with the spaces that JSX would render on either side of it."""
    source, element = context.source, child.parent
    before, after = start, end
    while source[before - 1] in SPACES:
        before -= 1
    while after < len(source) and source[after] in SPACES:
        after += 1
    if source[before - 1] not in b"\r\n" and before != element.opening_element.end:
        start = before
    # A line break between two pieces of text renders as a space, which the second one will lack.
    continues = end == child.end and child.next.like_text
    if not continues and source[after : after + 1] in (b"{", b'"', b"<"):
        end = end if after == element.closing_element.start else after
    text = re.sub(r"\s*\n\s*", " ", context.text(start, end)).replace('"', "&quot;")
    return Edit(start, end, f'"{text} "' if continues else f'"{text}"')
