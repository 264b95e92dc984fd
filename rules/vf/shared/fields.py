"""The merge fields in a page's markup, and the reports about values that lack an encoder."""

from lint import Context, Edit, Fix, Node, insert
from lint.findings import Place
from lint.markup import Attribute

PAGE = ("visualforce",)


def fields_of(attribute: Attribute | None) -> list[Node]:
    return attribute.node.value.parts if attribute else []


def report_unencoded(context: Context, value: Place, danger: str, encoder: str) -> None:
    """The fix is unsafe, since an encoder takes only text, and the value may be meant as code."""
    fix = Fix(f"Wrap it in `{encoder}`", *wrapping(value, encoder), safe=False)
    context.report(value, f"{danger}. Use `{encoder}`", fix)


def wrapping(value: Place, encoder: str) -> list[Edit]:
    return [insert(value.start, f"{encoder}("), insert(value.end, ")")]
