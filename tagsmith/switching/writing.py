"""The text of a `tagsmith.toml`."""

import os

from fastlex.languages import DIALECTS
from fastlex.releases import CURRENT
from lint.settings.presets import OWN
from tagsmith.dialects import dialect_of
from tagsmith.reports.escaping import visible
from tagsmith.switching.patterns import as_ignore_lines, matching
from tagsmith.switching.plan import Block, Plan, Table
from tagsmith.switching.toml import assignment

COMMENTS = {
    "release": "The rules and places that later releases add only warn, until this is raised.",
    "presets": 'The sets of rules to start from. Add "tagsmith" for its own default rules.',
    "rules": "In an array, a rule has ESLint's defaults. `tagsmith rule NAME` explains one.",
    "style": "These replace the settings of Prettier and EditorConfig.",
    "languages": "The file types to format beside scripts, CSS and markup in code.",
    "ignoreFiles": "Without this, .prettierignore would hide files from `lint` too.",
}
STARTER = "tagsmith's default rules. `tagsmith rule` lists them all."
NO_RULES = "Only syntax is checked here. The folders below have settings of their own."


def settings_text(plan: Plan, tables: list[Block], has_others: bool) -> str:
    """The text of a plan's file. `has_others` says whether folders below get their own."""
    top, *overrides = tables
    origin = f" from {', '.join(plan.sources[:3])}{' and more' * (len(plan.sources) > 3)}"
    parts = [f"# Written by `tagsmith init`{visible(origin) * bool(plan.sources)}."]
    parts += [_commented(COMMENTS["release"], "release", CURRENT)]
    if plan.has_linter or has_others:
        parts += [
            _commented(COMMENTS["presets"] if plan.has_linter else NO_RULES, "presets", top.presets)
        ]
    else:
        parts += [_commented(STARTER, "presets", [OWN])]
    parts[-1] += "".join(f"\n{assignment(*each)}" for each in _simple_keys(top).items())
    parts += [_table("style", top.style), _table("fmt", _fmt_keys(plan)), _lint_table(plan)]
    parts += [_table("globals", top.globals), _table("rules", top.rules)]
    parts += [_override(each, plan.project.files_in(plan.folder)) for each in overrides]
    return "\n\n".join(filter(None, parts)) + "\n"


def _commented(comment: str, key: str, value: object) -> str:
    return f"# {comment}\n{assignment(key, value)}"


def _simple_keys(table: Block) -> Table:
    keys: Table = {"environments": table.environments} if table.environments else {}
    if table.unused_directives is not None:
        keys["reportUnusedDisableDirectives"] = table.unused_directives
    if table.sort_imports is not None:
        keys["sortImports"] = table.sort_imports
    return keys


def _table(name: str, keys: Table) -> str:
    lines = [f"# {COMMENTS[name]}"] if name in COMMENTS else []
    lines.append(f"[{name}]")
    for key, value in keys.items():
        is_explained = name == "fmt" and key in COMMENTS
        lines.append(
            _commented(COMMENTS[key], key, value) if is_explained else assignment(key, value)
        )
    return "\n".join(lines) if keys else ""


def _fmt_keys(plan: Plan) -> Table:
    languages = plan.languages[0] if plan.languages == ["all"] else plan.languages
    keys: Table = {"languages": languages, "exclude": plan.unformatted}
    return {key: value for key, value in keys.items() if value}


def _lint_table(plan: Plan) -> str:
    lines = ["[lint]", _commented(COMMENTS["ignoreFiles"], "ignoreFiles", [".gitignore"])]
    partly, wholly = _unchecked_types(plan) if plan.has_linter else ([], [])
    if exclude := partly + list(dict.fromkeys(plan.unlinted)) + wholly:
        lines.append("# What was not linted before, by its name or by its type.")
        lines.append(assignment("exclude", exclude))
    return "\n".join(lines)


def _unchecked_types(plan: Plan) -> tuple[list[str], list[str]]:
    """Lines for the types of file that the other tool checked in part, and for those it did not."""
    by_extension: dict[str, list[str]] = {}
    for path in plan.project.files_in(plan.folder):
        if (dialect := dialect_of(path)) in DIALECTS and not DIALECTS[dialect].opt_in:
            by_extension.setdefault(os.path.splitext(path)[1], []).append(path)
    partly, exceptions, wholly = [], [], []
    checked = [
        line for each in dict.fromkeys(plan.checked) for line in as_ignore_lines(each) or [each]
    ]
    for extension, paths in sorted(by_extension.items()):
        count = len(matching(checked, paths))
        if not count:
            wholly.append(f"*{extension}")
        elif count < len(paths):
            partly.append(f"*{extension}")
            exceptions += [f"!{each}" for each in checked if matching([each], paths)]
    return partly + list(dict.fromkeys(exceptions)), wholly


def _override(table: Block, existing: list[str]) -> str:
    keys: Table = {
        "files": table.scope.files(existing),
        "excludeFiles": table.scope.excluded,
        "presets": table.presets,
    }
    if not keys["files"]:
        return ""
    keys = {key: value for key, value in keys.items() if value} | _simple_keys(table)
    lines = ["[[overrides]]", *(assignment(*each) for each in keys.items())]
    inner = {"style": table.style, "globals": table.globals, "rules": table.rules}
    return "\n".join(
        filter(None, [*lines, *(_table(f"overrides.{name}", each) for name, each in inner.items())])
    )
