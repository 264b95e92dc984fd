"""A rule: its name, its settings, and the functions that the engine calls for it."""

import sys
from collections.abc import Callable, Collection, Mapping, Sequence

from fastlex.problem import Problem
from fastlex.view import SyntaxNode
from lint.context import Context
from lint.findings import Fix
from lint.options import Option, Table
from lint.setting import ERROR, OFF, WARNING

__all__ = ["CORE", "ERROR", "OFF", "SYNTAX", "WARNING", "Filter", "Rule"]

SYNTAX = "syntax"  # the group of all that makes a program invalid
CORE = "core"
ESLINT_PLUGINS = {"ts": "@typescript-eslint", "a11y": "jsx-a11y"}  # by our name for the group

NodeCheck = Callable[[Context, SyntaxNode], None]
FileCheck = Callable[[Context], None]
Mender = Callable[[Context, Problem], Fix | None]
Conditions = Mapping[str, Collection[str] | bool]
Filter = tuple[Collection[str], Conditions, Conditions]  # the kinds, `where` and `unless` of `on`


class Rule:
    """The docstring of the module that makes a rule is the rule's documentation.

    `group` defaults to what stands before a slash in the name, or else to `core`.
    `language` is a subpackage of `fastlex`; `dialects` narrows the rule to some of its dialects.
    `severity` is the default one.
    `code` is the language's own for the error; `code_dialects` narrows it to some dialects.
    `options` gives each option's default, a tuple of its choices, or a type from `lint.options`.
    `other_options` is the type of options of any other name, for a rule that takes them.
    `positional` names the options that ESLint's array gives bare, in order. A list takes the rest.
    `eslint_defaults` are the defaults that differ when the rule is set with such an array.
    `aliases` are the names that other linters use. They work wherever the rule's own name does.
    `gives_way_to` names a rule with the same findings. Where that one runs, this one does not.
    `found_in` lists the parsers and early checks, as modules, that report problems under its name.
    """

    def __init__(
        self,
        name: str,
        *,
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
        aliases: Collection[str] = (),
        gives_way_to: str = "",
        found_in: Collection[str] = (),
    ) -> None:
        self.name = name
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
        self.documentation: str = sys._getframe(1).f_globals.get("__doc__") or ""
        self.filters: list[Filter] = []
        self.node_checks: list[NodeCheck] = []  # one for each filter
        self.file_checks: list[FileCheck] = []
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
    ) -> Callable[[NodeCheck], NodeCheck]:
        """Call a function with each node of some kinds, in source order.

        The filters run in compiled code, so use them on common kinds. They keep the nodes whose
        `operator` or `word` is one of those given, whose `word` contains a text, or that have
        a flag. `where` keeps those that meet all of some conditions, and `unless` drops those that
        meet any. `{"callee.object.word": ("Object", "Reflect")}` is a condition: a path to a node,
        then `kind`, `operator`, `field`, `word`, `containing` or a flag, and one value or several.
        """
        own: Conditions = {"operator": operators, "word": words, "containing": containing}
        wanted = {path: values for path, values in own.items() if values}
        wanted |= {flag: True} if flag else {}

        def register(check: NodeCheck) -> NodeCheck:
            self.filters.append((kinds, wanted | dict(where or {}), unless or {}))
            self.node_checks.append(check)
            return check

        return register

    def on_file(self, check: FileCheck) -> FileCheck:
        """Call a function once for each file."""
        self.file_checks.append(check)
        return check

    def mends(self, mender: Mender) -> Mender:
        """Call a function for a fix to each problem that a parser reports under this name."""
        self.mender = mender
        return mender

    def applies_to(self, language: str, dialect: str) -> bool:
        return language == self.language and (not self.dialects or dialect in self.dialects)

    def code_in(self, dialect: str) -> str | None:
        return self.code if not self.code_dialects or dialect in self.code_dialects else None

    def __repr__(self) -> str:
        return f"<Rule {self.name}>"


def _eslint_names(name: str) -> list[str]:
    group, _, short_name = name.rpartition("/")
    return [f"{ESLINT_PLUGINS[group]}/{short_name}"] if group in ESLINT_PLUGINS else []
