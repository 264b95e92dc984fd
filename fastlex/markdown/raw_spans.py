# compiled
"""The spans whose text is not Markdown: autolinks, HTML and template tags."""

from typing import NamedTuple

from fastlex.markdown.autolinks import bracketed_autolink_end
from fastlex.markdown.html import inline_html_end
from fastlex.markdown.kinds import Kind
from fastlex.markdown.raw_blocks import template_tag_end
from fastlex.markdown.scanner import Scanner


class RawSpan(NamedTuple):
    """A span with no parts. There is none if `end` is zero, or lies past the block's text."""

    kind: int
    end: int


def raw_span_at(p: Scanner, start: int) -> RawSpan:
    if p.byte(start) != ord("<"):
        return RawSpan(Kind.InlineTemplateTag, template_tag_end(p, start))
    end = bracketed_autolink_end(p, start)
    if end:
        return RawSpan(Kind.Autolink, end)
    return RawSpan(Kind.InlineHtml, inline_html_end(p, start))
