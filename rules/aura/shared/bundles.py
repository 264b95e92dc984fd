"""All that a bundle has: in its own files, in those that it inherits from, and in Apex."""

import os
from typing import NamedTuple

from lint import Context
from lint.apex.actions import actions_of
from lint.context import per_file
from lint.js.aura import CONTROLLER, HELPER, RENDERER
from lint.project.files import Files
from lint.project.salesforce import source_named
from rules.aura.shared.summaries import Markup, Names, Script, markup_of, read_markup, script_of

MARKUP_ENDINGS = (".cmp", ".app", ".intf", ".evt")
OWN_NAMESPACE = "c"
NOTHING: frozenset[str] = frozenset()
EVERY_COMPONENT = frozenset(["body"])
WITHOUT_ATTRIBUTES = """
aura:application aura:component flexipage:availableforallpagetypes flexipage:availableforrecordhome
force:apphostable force:lightningquickaction force:lightningquickactionwithoutheader force:slds
forcecommunity:availableforallpagetypes lightning:actionoverride lightning:availableforflowactions
ltng:allowguestaccess ltng:outapp ltng:outappunstyled
"""
# The attributes of the platform's interfaces and base components, from the component reference
PLATFORM: dict[str, set[str]] = {
    "force:hasrecordid": {"recordId"},
    "force:hassobjectname": {"sObjectName"},
    "lightning:availableforflowscreens": {"availableActions", "navigateFlow", "screenHelpText"},
    "lightning:haspagereference": {"pageReference"},
    "lightning:isurladdressable": {"pageReference"},
} | {name: set() for name in WITHOUT_ATTRIBUTES.split()}


class Bundle(NamedTuple):
    """The names of each sort, or None where some are unknown."""

    attributes: Names = EVERY_COMPONENT
    client_actions: Names = NOTHING
    server_actions: Names = NOTHING
    helpers: Names = NOTHING
    ids: Names = NOTHING
    is_extensible: bool = False


UNKNOWN = Bundle(None, None, None, None, None)


def joined(first: Names, *others: Names) -> Names:
    known = [each for each in others if each is not None]
    return first.union(*known) if first is not None and len(known) == len(others) else None


@per_file
def bundle_of(context: Context) -> Bundle:
    """The bundle of the markup or the script at hand."""
    files, folder = context.project.files, context.project.folder
    is_markup = context.dialect == "aura"
    markup = read_markup(context) if is_markup else _markup_in(files, folder)
    if not markup:
        return UNKNOWN
    stem = os.path.splitext(os.path.basename(context.project.path))[0]
    if is_markup and not (
        stem.lower() == os.path.basename(folder).lower() and files.listing(folder)
    ):
        # Only the file itself is known, as when it is piped in or given to the API.
        return UNKNOWN._replace(attributes=_whole(Files(), folder, markup).attributes)
    return _whole(files, folder, markup)


def _whole(files: Files, folder: str, markup: Markup) -> Bundle:
    parts, lineage, seen = [], [(folder, markup)], {folder}
    for home, own in lineage:
        parts.append(_own_part(files, home, own))
        for base in filter(None, (own.extends, *own.interfaces)):
            namespace, _, name = base.lower().partition(":")
            found = _source(files, home, "aura", name) if namespace == OWN_NAMESPACE else None
            inherited = _markup_in(files, found) if found else None
            if not (found and inherited):
                parts.append(_platform_part(base.lower(), is_interface=base != own.extends))
            elif found not in seen:
                seen.add(found)
                lineage.append((found, inherited))
    return Bundle(
        attributes=joined(*(each.attributes for each in parts)),
        client_actions=joined(*(each.client_actions for each in parts)),
        server_actions=joined(*(each.server_actions for each in parts)),
        helpers=joined(*(each.helpers for each in parts)),
        ids=joined(*(each.ids for each in parts)),
        is_extensible=markup.is_extensible,
    )


def _platform_part(name: str, is_interface: bool) -> Bundle:
    """What comes of a base that is not in the project. An interface has only attributes."""
    if name in PLATFORM:
        return Bundle(attributes=frozenset(PLATFORM[name]))
    return Bundle(attributes=None) if is_interface else UNKNOWN


def _own_part(files: Files, folder: str, markup: Markup) -> Bundle:
    scripts = [_script_in(files, folder, sort) for sort in (CONTROLLER, HELPER, RENDERER)]
    controller, helper, _ = scripts
    return Bundle(
        attributes=markup.attributes | EVERY_COMPONENT,
        client_actions=controller.methods,
        server_actions=_server_actions(files, folder, markup.controller),
        helpers=joined(helper.methods, markup.libraries, *(each.assigned for each in scripts)),
        ids=joined(markup.ids, *(each.ids for each in scripts)),
    )


def _server_actions(files: Files, folder: str, controller: str | None) -> Names:
    names, seen = NOTHING, set()
    while controller and controller not in seen:
        seen.add(controller)
        path = _source(files, folder, "classes", f"{controller.rpartition('.')[2]}.cls")
        if not (actions := actions_of(files, path) if path else None):
            return None
        names, controller = names | actions.names, actions.base
    return names


def _source(files: Files, bundle: str, sort: str, name: str) -> str | None:
    return source_named(files, os.path.dirname(bundle), sort, name)


def _markup_in(files: Files, folder: str) -> Markup | None:
    path = _file_in(files, folder, MARKUP_ENDINGS)
    return markup_of(files, path) if path else None


def _script_in(files: Files, folder: str, sort: str) -> Script:
    if not (path := _file_in(files, folder, (sort,))):
        return Script(NOTHING, NOTHING, NOTHING)
    return script_of(files, path) or Script(None, NOTHING, None)


def _file_in(files: Files, folder: str, endings: tuple[str, ...]) -> str | None:
    """The file that is named for its bundle, in any letter case, with one of some endings."""
    wanted = [(os.path.basename(folder) + each).lower() for each in endings]
    name = next((each for each in files.listing(folder) if each.lower() in wanted), None)
    return name and os.path.join(folder, name)
