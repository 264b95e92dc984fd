"""A rule: its name, its settings, and the functions that the engine calls for it."""

import sys
from collections.abc import Callable, Collection, Mapping, Sequence

from fastlex.problem import Problem
from fastlex.view import SyntaxNode
from lint.context import Context
from lint.environments import USUAL_GLOBALS
from lint.findings import Fix
from lint.options import Option, Table
from lint.settings.setting import ERROR

SYNTAX = "syntax"  # the group of all that makes a program invalid
CORE = "core"
ESLINT_PLUGINS = {"ts": "@typescript-eslint", "a11y": "jsx-a11y"}  # by our name for the group

NodeCheck = Callable[[Context, SyntaxNode], None]
FileCheck = Callable[[Context], None]
Mender = Callable[[Context, Problem], Fix | None]
Conditions = Mapping[str, Collection[str] | bool]
Filter = tuple[Collection[str], Conditions, Conditions]  # the kinds, `where` and `unless` of `on`

# What a trigger hands its function besides the context: nothing, a node, or a list.
FILE, EACH_NODE, ALL_NODES, VARIABLES = "file", "node", "nodes", "variables"
SHARING_SCRIPT = "sharing"  # nothing, as for a file

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from typing import Any, TypeVar

    from lint.js.scopes import Variable

    Check = TypeVar("Check", bound=Callable[..., None])
    VariablesCheck = Callable[[Context, list[Variable]], None]
    # When to call a function, as plain data: its sort, its languages, `when_set`, and its filter.
    Trigger = tuple[str, Collection[str], bool | None, Any]


class Rule:
    """A lint rule. The docstring of the module that makes it is its documentation.

    `since` is the release that brought a built-in rule: see `fastlex.releases`.
    `group` defaults to what stands before a slash in the name, or else to `core`.
    `language` is a subpackage of `fastlex`; `dialects` narrows the rule to some of its dialects.
    `severity` is the default one.
    `code` is the language's own for the error; `code_dialects` narrows it to some dialects.
    `options` gives each option's default, a tuple of its choices, or a type from `lint.options`.
    `other_options` is the type of options of any other name, for a rule that takes them.
    `positional` names the options that ESLint's array gives bare, in order. A list takes the rest.
    `eslint_defaults` are the defaults that differ when the rule is set in ESLint's spelling.
    `reads_globals` gives it the option `usualGlobals`, for a rule that asks which globals exist.
    `aliases` are the names that other linters use. They work wherever the rule's own name does.
    `gives_way_to` names a rule with the same findings. Where that one runs, this one does not.
    `found_in` lists the parsers and early checks, as modules, that report problems under its name.
    """

    def __init__(
        self,
        name: str,
        *,
        since: int = 1,
        group: str = "",
        language: str = "js",
        dialects: Collection[str] = (),
        severity: str = ERROR,
        code: str | None = None,
        code_dialects: Collection[str] = (),
        options: Mapping[str, object] | None = None,
        other_options: Option | None = None,
        positional: Sequence[str] = (),
        eslint_defaults: Mapping[str, object] | None = None,
        reads_globals: bool = False,
        aliases: Collection[str] = (),
        gives_way_to: str = "",
        found_in: Collection[str] = (),
    ) -> None:
        if reads_globals:
            options = {**(options or {}), USUAL_GLOBALS: True}
            eslint_defaults = {**(eslint_defaults or {}), USUAL_GLOBALS: False}
        self.name = name
        self.since = since
        self.group = group or name.rpartition("/")[0] or CORE
        self.language = language
        self.dialects = dialects
        self.severity = severity
        self.code = code
        self.code_dialects = code_dialects
        self.options = options or {}
        self.option_types = Table(options, others=other_options)
        self.positional = positional
        self.eslint_defaults = eslint_defaults or {}
        self.aliases = tuple(dict.fromkeys([*_eslint_names(name), *aliases]))
        self.gives_way_to = gives_way_to
        self.found_in = found_in
        self.languages: Collection[str] = (language,)  # those that any of its triggers is for
        maker = sys._getframe(1).f_globals
        self.module: str = maker.get("__name__", "")
        self.documentation: str = maker.get("__doc__") or ""
        self.triggers: list[Trigger] = []
        self.checks: list[Callable[..., None]] = []  # one for each trigger
        self.mender: Mender | None = None

    def on(
        self,
        *kinds: str,
        operators: Collection[str] = (),
        words: Collection[str] = (),
        containing: str = "",
        flag: str = "",
        where: Conditions | None = None,
        unless: Conditions | None = None,
        when_set: bool | None = None,
    ) -> Callable[[NodeCheck], NodeCheck]:
        """Call a function with each node of some kinds, in source order.

        The filters run in compiled code, so use them on common kinds. They keep the nodes whose
        `operator` or `word` is one of those given, whose `word` contains a text, or that have
        a flag. `where` keeps those that meet all of some conditions, and `unless` drops those that
        meet any. `{"callee.object.word": ("Object", "Reflect")}` is a condition: a path to a node,
        then `kind`, `operator`, `field`, `word`, `containing` or a flag, and one value or several.
        `when_set` keeps the function to runs whose options differ from the defaults, or do not.
        """
        own: Conditions = {"operator": operators, "word": words, "containing": containing}
        wanted = {path: values for path, values in own.items() if values}
        wanted |= {flag: True} if flag else {}
        details = (kinds, wanted | dict(where or {}), unless or {})
        return self.upon((EACH_NODE, (self.language,), when_set, details))

    def on_variables(
        self,
        *kinds: str,
        named: Collection[str] = (),
        reassigned: bool = False,
        redeclared: bool = False,
        maybe_unused: bool = False,
        passes: str = "",
        when_set: bool | None = None,
    ) -> "Callable[[VariablesCheck], VariablesCheck]":
        """Call a function with what `Scopes.variables` gives for these arguments, if it is any.

        `passes` narrows them with a test of `lint/js/scopes/screens.pyx`.
        """
        details = (kinds, named, reassigned, redeclared, maybe_unused, passes)
        return self.upon((VARIABLES, ("js",), when_set, details))

    def on_file(self, check: FileCheck) -> FileCheck:
        """Call a function once for each file."""
        return self.upon((FILE, (self.language,), None, ()))(check)

    def on_file_when_set(self, check: FileCheck) -> FileCheck:
        """Call a function once for each file, but only if the options differ from the defaults."""
        return self.upon((FILE, (self.language,), True, ()))(check)

    def on_sharing_script(self, check: FileCheck) -> FileCheck:
        """Call a function once for each script that shares names with others in its file."""
        return self.upon((SHARING_SCRIPT, ("js",), None, ()))(check)

    def upon(self, trigger: "Trigger") -> "Callable[[Check], Check]":
        """A decorator that registers a function for a trigger.

        The other decorators are built on it.
        """

        def register(check: "Check") -> "Check":
            self.triggers.append(trigger)
            self.checks.append(check)
            return check

        return register

    def mends(self, mender: Mender) -> Mender:
        """Call a function for a fix to each problem that a parser reports under this name."""
        self.mender = mender
        return mender

    @property
    def is_built_in(self) -> bool:
        return self.module.startswith("rules.")

    def applies_to(self, language: str, *dialects: str) -> bool:
        """Whether it runs on a tree, given the tree's dialect and those of its hosts."""
        is_in_dialect = not self.dialects or any(each in self.dialects for each in dialects)
        return language in self.languages and is_in_dialect

    def is_named_by_eslint(self, name: str) -> bool:
        """Whether a name is one that only ESLint or its plugins give to this rule."""
        return name in self.aliases and name.partition("/")[0] not in ESLINT_PLUGINS

    def code_in(self, dialect: str) -> str | None:
        return self.code if not self.code_dialects or dialect in self.code_dialects else None

    def __repr__(self) -> str:
        return f"<Rule {self.name}>"


def _eslint_names(name: str) -> list[str]:
    group, _, short_name = name.rpartition("/")
    return [f"{ESLINT_PLUGINS[group]}/{short_name}"] if group in ESLINT_PLUGINS else []
