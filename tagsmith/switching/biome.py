"""`biome.json`, of Biome 1 and 2: its linter, and its formatter as a `[style]`."""

import os
import re

from lint.settings.biome import GROUPS, twins_in
from lint.settings.presets import ACCESSIBILITY_OPTIONS, PRESETS
from tagsmith.settings.scripts.values import Record, as_list, as_record
from tagsmith.switching.biome_style import add_sorting, add_style
from tagsmith.switching.patterns import Scope, from_root
from tagsmith.switching.plan import SCRIPTS, Block, Plan

FILE_NAMES = ("biome.json", "biome.jsonc", ".biome.json", ".biome.jsonc")
LANGUAGES = ["json", "graphql"]
NEAREST_PRESETS = ["eslint", "jsx-a11y"]
EVERY_FILE = ("*", "!*/")  # but no folder, so that later lines can let some files back in
NOT_RULES = ("all", "preset", "recommended")

_UNDERSCORE = {f"{kind}IgnorePattern": "^_" for kind in ("args", "caughtErrors", "vars")}

# By our names, the options that bring a rule closest to Biome's
OPTIONS: dict[str, list[object]] = {
    **{f"a11y/{name}": [options] for name, options in ACCESSIBILITY_OPTIONS.items()},
    "a11y/no-autofocus": [{"ignoreNonDOM": True}],
    "a11y/aria-role": [{"ignoreNonDOM": True}],
    "eqeqeq": ["always", {"null": "ignore"}],
    "jsx/alt-text": [{"trustSpread": True}],
    "no-redeclare": [{"builtinGlobals": False}],
    "no-unused-vars": [{**_UNDERSCORE, "ignoreRestSiblings": True}],
    "prefer-const": [{"destructuring": "all"}],
    "react/jsx-no-target-blank": [{"allowReferrer": True, "enforceDynamicLinks": "never"}],
    "ts/consistent-type-imports": [{"disallowTypeAnnotations": False}],
}


def read(plan: Plan, path: str, may_format: bool) -> bool:
    """Add Biome's settings to a plan, and return whether its linter is on.

    Its style is taken only if it `may_format`, which it may not beside Prettier or oxfmt.
    """
    config = _with_bases(plan, plan.read(path), plan.source, (plan.source,))
    shared = _ignored(plan, as_record(config.get("files")))
    linter, formatter = as_record(config.get("linter")), as_record(config.get("formatter"))
    lints = linter.get("enabled") is not False
    formats = may_format and formatter.get("enabled") is not False
    if lints:
        plan.checked += SCRIPTS
        plan.unlinted += shared + _ignored(plan, linter)
        _add_defaults(plan, linter)
    if formats:
        plan.unformatted += shared + _ignored(plan, formatter)
        plan.languages = LANGUAGES
        plan.add(Scope()).style["useTabs"] = True
    for table in [config, *map(as_record, as_list(config.get("overrides")))]:
        scope = Scope() if table is config else _scope_of(plan, table)
        if lints:
            _add_rules(plan, table, scope)
        if formats:
            add_style(plan, table, scope)
            add_sorting(plan, table, scope, is_top=table is config)
    return lints


def _with_bases(plan: Plan, value: object, path: str, seen: tuple[str, ...]) -> Record:
    config: Record = {}
    for name in plan.texts(as_record(value).get("extends")):
        folder = os.path.dirname(path)
        places = [plan.project.absolute(each) for each in FILE_NAMES] if name == "//" else []
        places.append(os.path.normpath(os.path.join(folder, name)))
        places.append(plan.project.resolve(name, folder) or "")
        if not (file := next(filter(os.path.isfile, places), None)):
            plan.give_up(f'extends "{name}"', "not found")
        elif file not in seen:
            config = _merged(
                config, _with_bases(plan, plan.modules.load(file), file, (*seen, file))
            )
    return _merged(config, as_record(value))


def _merged(base: Record, added: Record) -> Record:
    merged = dict(base)
    for key, value in added.items():
        earlier = base.get(key)
        if isinstance(earlier, dict) and isinstance(value, dict):
            value = _merged(earlier, value)
        elif isinstance(earlier, list) and isinstance(value, list):
            value = earlier + value
        merged[key] = value
    return merged


def _patterns(plan: Plan, table: Record) -> tuple[list[str], list[str]]:
    """The patterns that take files in, and those that leave them out.

    Biome 1's match at any depth.
    """
    includes = plan.texts(table.get("includes"))
    taken = [from_root(each) for each in includes if not each.startswith("!")]
    left = [from_root(each.lstrip("!")) for each in includes if each.startswith("!")]
    for key, patterns in ("include", taken), ("ignore", left):
        patterns += [re.sub(r"^\./", "/", each) for each in plan.texts(table.get(key))]
    return taken, left


def _with_contents(patterns: list[str]) -> list[str]:
    """Some patterns, and for each that names a folder, one more for all that is in it."""
    folders = [
        each.rstrip("/") for each in patterns if not set(".*") & set(each.rpartition("/")[2])
    ]
    return patterns + [f"{'**/' * ('/' not in each)}{each}/**" for each in folders]


def _ignored(plan: Plan, table: Record) -> list[str]:
    taken, left = _patterns(plan, table)
    if taken and "*" not in taken:
        left = [*EVERY_FILE, *(f"!{each}" for each in _with_contents(taken)), *left]
    return plan.ignore_lines(left)


def _scope_of(plan: Plan, override: Record) -> Scope:
    taken, left = map(_with_contents, _patterns(plan, override))
    for key, lines in ("linter", plan.unlinted), ("formatter", plan.unformatted):
        if as_record(override.get(key)).get("enabled") is False:
            lines += plan.ignore_lines(taken + [f"!{each}" for each in left])
    return Scope(taken or ["*"], excluded=left)


def _set(block: Block, name: str, level: object) -> None:
    """Set a rule to one of Biome's levels. `info` becomes `off`.

    tagsmith has nothing below a warning, and `--max-warnings` would count one.
    """
    block.rules[name] = "off" if level in ("off", "info") else [level, *OPTIONS.get(name, ())]


def _add_defaults(plan: Plan, linter: Record) -> None:
    rules, block = as_record(linter.get("rules")), plan.add(Scope())
    domain = as_record(linter.get("domains")).get("react")
    has_react = domain != "none" and (domain or "react" in plan.project.dependencies(plan.folder))
    if _is_recommended(rules, True):  # starting from the nearest presets keeps the list short
        block.presets = NEAREST_PRESETS
        block.rules = {name: "off" for preset in NEAREST_PRESETS for name in PRESETS[preset]}
    for group in GROUPS:
        if _is_recommended(as_record(rules.get(group)), _is_recommended(rules, True)):
            plan.gaps.plugins["the other rules that Biome recommends"] = None
            for name, level, when in twins_in(group).values():
                if when == "recommended" or (when == "react" and has_react):
                    _set(block, name, level)
    if (plan.version_of("@biomejs/biome") or 2) < 2:
        _set(block, "no-unused-vars", "off")


def _is_recommended(table: Record, default: bool) -> bool:
    return table.get("preset") != "none" and bool(table.get("recommended", default))


def _add_rules(plan: Plan, table: Record, scope: Scope) -> None:
    block = plan.add(scope)
    for name in plan.texts(as_record(table.get("javascript")).get("globals")):
        plan.add_global(block, name, False)
    for group, members in as_record(as_record(table.get("linter")).get("rules")).items():
        twins = twins_in(str(group))
        settings = dict.fromkeys(twins, members) if isinstance(members, str) else members
        for rule, setting in as_record(settings).items():
            level = setting.get("level") if isinstance(setting, dict) else setting
            if rule in twins:
                name, default, _ = twins[str(rule)]
                _set(block, name, default if level == "on" else level)
                if as_record(setting).get("options"):
                    plan.gaps.settings[f"the options of {group}/{rule}"] = None
            elif rule not in NOT_RULES:
                block.rules[f"{group}/{rule}"] = "off" if level == "off" else "error"
