"""Prints and checks a nest: a tree together with the regions of other languages in it.

Before a host is printed, the layout of each of its regions is left on the region's node, as
`node.printed`. Where that is None, the host prints the region as written. A host with holes puts
them back with `fmt.holes.fill_holes`.

A host's own check passes over the text of its regions, and this module compares those.
"""

from types import ModuleType

from fastlex.languages import DIALECTS
from fastlex.nest import Nest
from fastlex.parsing import parse
from fastlex.problem import Problem
from fastlex.tree import Tree
from fmt.errors import FormatError
from fmt.holes import adopt_layout, adopt_layouts
from fmt.layout.doc import Workspace
from fmt.options import Options
from fmt.style import Style

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from fastlex.nest import Reading
    from fastlex.regions import Region

BLANK = b" \t\n\f\v;"  # a region of nothing else may be printed as nothing


def every_region(tree: Tree, regions: "list[Region]") -> "list[Region]":
    return regions


def regions_asked_for(options: Options, tree: Tree, regions: "list[Region]") -> "list[Region]":
    """Like Prettier, leave an example in the language of a plugin that the options do not know."""
    for region in regions:
        name = region.dialect if region.is_example else None
        if name and DIALECTS[name].plugin and not any(key.startswith(name) for key in options):
            region.dialect = None
    return regions


def required_regions(tree: Tree, regions: "list[Region]") -> "list[Region]":
    """Mark all regions but the required ones to stay as written, and return them all."""
    for region in regions:
        region.dialect = region.dialect if region.required else None
    return regions


def nest_to_print(tree: Tree, reading: "Reading" = every_region) -> Nest:
    """The nest of a tree. Raises FormatError if a region that is required does not parse."""
    dialect = DIALECTS[tree.dialect].formatted_as
    nest = Nest(tree if dialect == tree.dialect else parse(tree.source, dialect), reading)
    if nest.guests:
        _forget_broken_guests(nest)
    return nest


def _forget_broken_guests(nest: Nest) -> None:
    for index, (region, guest) in enumerate(nest.guests):
        if guest and not guest.tree.has_syntax_errors:
            _forget_broken_guests(guest)
        elif guest and region.required:
            errors = [region.host_problem(each) for each in guest.tree.problems if each.blocking]
            raise FormatError(nest.tree.source, errors)
        else:
            nest.guests[index] = region, None


def print_nest(nest: Nest, style: Style) -> bytes:
    """Print a nest, once: the printers leave their notes in the nodes."""
    with Workspace():
        _lay_out_guests(nest, style)
        output: bytes = _module_for(nest, "document").print_tree(nest.tree, style)
        return output


def _lay_out_guests(nest: Nest, style: Style) -> None:
    for region, guest in nest.guests:
        if guest:
            own_style = style.changed(region.options) if region.options else style
            _lay_out_guests(guest, own_style)
            _module_for(guest, "document").print_nested(guest.tree, own_style)
            if region.snippets:
                adopt_layouts(region.snippets, guest.tree)
            else:
                adopt_layout(region.node, guest.tree, len(region.holes))


def find_difference(before: Nest, after: Nest) -> Problem | None:
    """The first place where one nest means something else than the other."""
    compare = _module_for(before, "equivalence").find_difference
    difference: Problem | None = compare(before.tree, after.tree)
    if difference or not (before.guests or after.guests):
        return difference
    old, new = _filled_guests(before), _filled_guests(after)
    if len(old) != len(new):
        return Problem(0, 0, "code of another language would be lost or added")
    for (region, guest), (new_region, new_guest) in zip(old, new, strict=True):
        if region.has_text_of(new_region) and region.dialect == new_region.dialect:
            continue
        if not (guest and new_guest and region.dialect == new_region.dialect):
            return Problem(region.start, region.start, "the text here would change")
        if difference := find_difference(guest, new_guest):
            return region.host_problem(difference)
    return None


def note_unmoved(before: Nest, after: Nest) -> bool:
    """Mark what a nest's output need not lay out again, if its printer has a way to.

    A print of the output then only shows whether it is settled. Return whether there may be marks.
    """
    mark = getattr(_module_for(before, "document"), "note_unmoved", None)
    if not mark or before.guests:
        return False
    mark(before.tree, after.tree)
    return True


def _module_for(nest: Nest, name: str) -> ModuleType:
    return DIALECTS[nest.tree.dialect].module("fmt", name)


def _filled_guests(nest: Nest) -> "list[tuple[Region, Nest | None]]":
    return [guest for guest in nest.guests if guest[0].text.strip(BLANK)]
