"""The merge fields in a page's markup, and the values in them that someone else may choose."""

from collections.abc import Collection

from lint import Context, Edit, Fix, Node, insert
from lint.findings import Place
from lint.markup import Attribute
from rules.vf.shared.taint import unsafe_parts

PAGE = ("visualforce",)
# Text that an administrator or a translator writes. It may hold a quote, but no attack.
ADMINISTERED = ("$LABEL.", "$OBJECTTYPE.", "$ORGANIZATION.", "$SETUP.", "$SITE.")
REQUESTED = ("$CURRENTPAGE.PARAMETERS", "$CURRENTPAGE.URL", "$REQUEST.")
ALWAYS_PLAIN = (".ID", ".SIZE")


def fields_of(attribute: Attribute | None) -> list[Node]:
    return attribute.node.value.parts if attribute else []


def is_requested(value: Node) -> bool:
    """Whether it comes from the address of the page, which anyone can put in a link."""
    text = value.text.upper()
    return any(source in text for source in REQUESTED)


def untrusted_parts(
    formula: Node, encoders: Collection[str], trusted: tuple[str, ...] = ADMINISTERED
) -> list[Node]:
    """The unencoded values of a formula, but for ids, sizes and the `trusted` globals."""
    return [
        value
        for value in unsafe_parts(formula, encoders)
        if is_requested(value)
        or not (value.text.upper().startswith(trusted) or value.text.upper().endswith(ALWAYS_PLAIN))
    ]


def report_unencoded(context: Context, value: Place, danger: str, encoder: str) -> None:
    """The fix is unsafe, since an encoder takes only text, and the value may be meant as code."""
    fix = Fix(f"Wrap it in `{encoder}`", *wrapping(value, encoder), safe=False)
    context.report(value, f"{danger}. Use `{encoder}`", fix)


def wrapping(value: Place, encoder: str) -> list[Edit]:
    return [insert(value.start, f"{encoder}("), insert(value.end, ")")]
