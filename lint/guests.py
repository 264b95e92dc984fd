"""The regions of other languages in a file: which are linted, and where their findings belong."""

from bisect import bisect_right
from collections.abc import Collection, Iterable, Iterator
from itertools import accumulate

from fastlex.nest import Nest, has_gaps
from fastlex.tree import Tree
from lint.context import Context
from lint.findings import Edit, Finding, Fix

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from fastlex.regions import Region


def with_examples(tree: Tree, regions: "list[Region]") -> "list[Region]":
    """The regions of a tree that hold something to lint, Markdown's fences among them."""
    from fastlex.regions import regions_to_lint

    return [each for each in regions_to_lint(tree, regions) if each.dialect and each.text.strip()]


def without_examples(tree: Tree, regions: "list[Region]") -> "list[Region]":
    return with_examples(tree, [each for each in regions if not each.is_example])


def add_guests(host: Context, nest: Nest, languages: Collection[str]) -> None:
    """Give the context of a nest's tree one for each of its guests, and so on inwards.

    `languages` are those that have rules. A guest in any other mostly only has to parse.
    """
    contexts = []
    for region, guest in nest.guests:
        if guest and (guest.tree.language in languages or _has_more_to_check(region, guest)):
            contexts.append(host.for_guest(region, guest.tree))
            add_guests(contexts[-1], guest, languages)
    host.guests = contexts


def _has_more_to_check(region: "Region", guest: Nest) -> bool:
    """Whether a guest has errors, guests or directives, or is one that its host's rules read."""
    has_directive = b"-disable" in region.text or b"-enable" in region.text
    return bool(guest.tree.problems or guest.guests or has_directive or region.is_fragment)


def members_of(document: Context) -> list[Context]:
    """A context and all those inside it, but for regions that stand alone. Hosts come first."""
    members = [document]
    for member in members:
        members += [each for each in member.guests if each.region and not each.region.stands_alone]
    return members


def is_passed_over(guest: Context) -> bool:
    """Whether a guest is unreadable, but may parse once something has filled in its blanks."""
    region, tree = guest.region, guest.tree
    return bool(region and has_gaps(tree) and region.excuses_errors(tree))


def findings_in_host(guest: Context) -> Iterator[Finding]:
    """Move the findings of a guest to their places in its host, with the fixes that fit there."""
    region, host = guest.region, guest.host
    if not (region and host and guest.findings):
        return
    # What is filled in may be any code, so nothing is known of the code that holds it.
    unknown = _Spans(region.filled_spans(guest.tree) if guest.tree.language == "js" else ())
    moved: dict[Fix, Fix | None] = {}  # many findings may share one long fix
    for finding in guest.findings:
        if unknown.overlaps(finding.start, finding.end):
            continue
        finding.start, finding.end = region.host_span(finding.start, finding.end)
        if (fix := finding.fix) and fix not in moved:
            is_blind = any(unknown.overlaps(edit.start, edit.end) for edit in fix.edits)
            moved[fix] = None if is_blind else _fix_in_host(fix, region, host)
        finding.fix = fix and moved[fix]
        finding.is_in_template |= host.tree.language == "js" and not region.is_joined
        yield finding


def _fix_in_host(fix: Fix, region: "Region", host: Context) -> Fix | None:
    edits = []
    for edit in fix.edits:
        text = edit.text.encode("utf-8", "surrogateescape")
        replacement = region.host_replacement(edit.start, edit.end, text)
        if not replacement:
            return None
        start, end, spelling = replacement
        edits.append(Edit(start, end, spelling.decode("utf-8", "surrogateescape")))
    moved = Fix(fix.title, *edits, safe=fix.safe)
    return moved if region.stands_alone else host.vetted(moved)


class _Spans:
    """Ranges of a text, in the order of their starts."""

    def __init__(self, spans: Iterable[tuple[int, int]]) -> None:
        ranges = list(spans)
        self._starts = [start for start, _ in ranges]
        self._farthest_ends = list(accumulate((end for _, end in ranges), max))

    def overlaps(self, start: int, end: int) -> bool:
        earlier = bisect_right(self._starts, end - 1)
        return earlier > 0 and start < self._farthest_ends[earlier - 1]
