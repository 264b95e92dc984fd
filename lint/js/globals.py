"""Which globals a file may use, by its settings and by comments such as `/* global jQuery */`."""

from collections.abc import Iterator, Mapping

from fastlex.problem import Problem
from lint.context import Context, per_file
from lint.environments import (
    ACCESS,
    BUILT_IN,
    NAMES,
    OFF,
    READONLY,
    USUAL,
    USUAL_GLOBALS,
    WRITABLE,
    globals_in,
)
from lint.findings import Span
from lint.settings.configuring import comments_opening_with

ENTRY = r"""["']?([^\s,:"']+)["']?(?:\s*:\s*["']?([^\s,"']*)["']?)?"""
ACCESS_IN_COMMENTS = {**ACCESS, "true": WRITABLE, "false": READONLY}


class Listed:
    """A name in a comment, where it stands, and the `access` that is written after it."""

    def __init__(self, name: str, place: Span, access: str) -> None:
        self.name = name
        self.place = place
        self.access = access


@per_file
def commented_globals(context: Context) -> list[Listed]:
    """The names in `/* global a, b: writable */`, in order."""
    return list(_listed_after(context, "global", "globals"))


@per_file
def exported_names(context: Context) -> set[str]:
    """The names in `/* exported a, b */`, which other scripts use."""
    return {each.name for each in _listed_after(context, "exported")}


def is_known_global(context: Context, name: str) -> bool:
    return access_to(context, name) != OFF


def access_to(context: Context, name: str) -> str:
    """Whether a global is "readonly", "writable", or else "off"."""
    return _commented_access(context).get(name) or configured_access(context, name)


def is_turned_off(context: Context, name: str) -> bool:
    """Whether the project or another script makes a global such as `RegExp` not the usual one."""
    if is_declared_elsewhere(context, name):
        return True
    return (_commented_access(context).get(name) or context.environment.globals.get(name)) == OFF


def is_declared_elsewhere(context: Context, name: str) -> bool:
    """Whether another script of the file, or its markup, declares a name that this one can see."""
    if not context.namespace:
        return False

    from lint.js.sharing import sharing_of

    shared = sharing_of(context).find(context.namespace, name)
    if not shared:
        return context.namespace.hides_global(name)
    return context not in shared.variables or shared.name != name  # as `$store` is not `store`


def may_be_declared_elsewhere(context: Context, name: str) -> bool:
    """Whether a name is declared elsewhere in the file, or may be in code that is out of sight."""
    if not context.namespace:
        return False

    from lint.js.sharing import sharing_of

    is_unseen = sharing_of(context).may_declare(context.namespace, name)
    return is_unseen or is_declared_elsewhere(context, name)


def exports_name_of_host(context: Context, problem: Problem) -> bool:
    """Whether a problem is only that a script exports what the rest of its file declares."""
    name = context.text(problem.start, problem.end)
    return problem.rule == "undeclared-export" and is_declared_elsewhere(context, name)


def is_global_read_elsewhere(context: Context, name: str) -> bool:
    """Whether one of the scripts that share this one's `/* global */` comments reads a global."""
    if not context.namespace:
        return False

    from lint.js.sharing import sharing_of

    return name in sharing_of(context).globals_read


def configured_access(context: Context, name: str) -> str:
    """The access that `access_to` would give if the file had no `/* global */` comments."""
    return context.environment.globals.get(name) or provided_globals(context).get(name, OFF)


def provided_globals(context: Context) -> Mapping[str, str]:
    """The globals of the file's environments, with the access to each.

    If the settings name none, these are the usual ones, unless the rule's `usualGlobals` is off.
    """
    named = context.environment.names
    if named is None:
        named = USUAL if context.options.get(USUAL_GLOBALS, True) else ()
    return globals_in((BUILT_IN, *named, *_own_environments(context)))


@per_file
def _own_environments(context: Context) -> tuple[str, ...]:
    return (*environments_of_dialect(context), *_in_scripts(context).environments)


def environments_of_dialect(context: Context) -> tuple[str, ...]:
    return {"cjs": ("commonjs",), "astro": ("astro",)}.get(context.dialect, ())


def _commented_access(context: Context) -> dict[str, str]:
    return _in_scripts(context).access


class _Commented:
    """What the comments of some scripts say about globals."""

    def __init__(self, scripts: list[Context]) -> None:
        listed = (each for script in scripts for each in commented_globals(script))
        self.access = {each.name: each.access for each in listed}
        named = (each.name for script in scripts for each in _listed_after(script, "eslint-env"))
        self.environments = tuple(dict.fromkeys(filter(NAMES.__contains__, named)))


@per_file
def _in_scripts(context: Context) -> _Commented:
    """The comments that hold for a script: its own, and those of all that share names with it."""
    return _in_sharing_scripts(context.document) if context.namespace else _Commented([context])


@per_file
def _in_sharing_scripts(document: Context) -> _Commented:
    from lint.js.sharing import sharing_of

    return _Commented(sharing_of(document).scripts)


def _listed_after(context: Context, *words: str) -> Iterator[Listed]:
    for _, start, text in comments_opening_with(context.tree, *words):
        import re

        counted = 0
        for entry in re.finditer(ENTRY, text):
            start += _size_of(text[counted : entry.start(1)])
            counted = entry.start(1)
            place = Span(start, start + _size_of(entry[1]))
            yield Listed(entry[1], place, ACCESS_IN_COMMENTS.get(entry[2], READONLY))


def _size_of(text: str) -> int:
    return len(text.encode("utf-8", "surrogateescape"))
