"""`.oxlintrc.json` and its kin. The categories are those that `oxlint --rules` lists, in 1.98."""

import os

from lint.settings.presets import (
    ACCESSIBILITY,
    ACCESSIBILITY_OPTIONS,
    OXLINT,
    OXLINT_TYPESCRIPT,
    PRESETS,
)
from tagsmith.settings.scripts.values import Record, as_list, as_record
from tagsmith.switching.eslint.common import note_shared_settings
from tagsmith.switching.eslint.legacy import add_globals
from tagsmith.switching.patterns import Scope
from tagsmith.switching.plan import SCRIPTS, Block, Plan, Table
from tagsmith.switching.rules import our_rule

FILE_NAMES = (".oxlintrc.json", ".oxlintrc.jsonc", "oxlint.config.ts", "oxlint.config.mts")
DEFAULT_PLUGINS = ["typescript", "unicorn", "oxc"]
SEVERITIES: Record = {"allow": "off", "deny": "error"}
HOOKS = ("exhaustive-deps", "rules-of-hooks")
# oxlint's name for a plugin: the prefix of ESLint's names for its rules
PREFIXES = {
    "eslint": "",
    "typescript": "@typescript-eslint/",
    "react": "react/",
    "jsx-a11y": "jsx-a11y/",
}
SYNONYMS = {
    "@typescript-eslint": "typescript",
    "typescript-eslint": "typescript",
    "react-hooks": "react",
    "react_hooks": "react",
    "jsx_a11y": "jsx-a11y",
}

# category: by plugin, those of its rules that tagsmith has
CATEGORIES = {
    "correctness": {
        "eslint": OXLINT,
        "jsx-a11y": " ".join([ACCESSIBILITY, *ACCESSIBILITY_OPTIONS]),
        "react": "exhaustive-deps jsx-key jsx-no-duplicate-props jsx-no-undef no-children-prop "
        "no-danger-with-children void-dom-elements-no-children",
        "typescript": OXLINT_TYPESCRIPT,
    },
    "suspicious": {
        "eslint": "no-shadow no-unexpected-multiline preserve-caught-error",
        "react": "jsx-no-comment-textnodes jsx-no-script-url",
        "typescript": "no-unnecessary-type-constraint",
    },
    "pedantic": {
        "eslint": "eqeqeq no-array-constructor no-case-declarations no-else-return no-fallthrough "
        "no-prototype-builtins no-redeclare no-throw-literal",
        "react": "jsx-no-target-blank jsx-no-useless-fragment rules-of-hooks",
        "typescript": "ban-ts-comment no-unsafe-function-type",
    },
    "perf": {"react": "no-array-index-key"},
    "style": {
        "eslint": "arrow-body-style curly no-duplicate-imports no-script-url object-shorthand "
        "prefer-const prefer-rest-params prefer-spread prefer-template",
        "react": "jsx-curly-brace-presence self-closing-comp",
        "typescript": "array-type consistent-type-definitions consistent-type-imports "
        "no-inferrable-types",
    },
    "restriction": {
        "eslint": "no-console no-empty no-regex-spaces no-restricted-globals no-restricted-imports "
        "no-use-before-define no-var",
        "react": "no-unknown-property",
        "typescript": "no-empty-object-type no-explicit-any no-namespace no-non-null-assertion "
        "no-require-imports",
    },
    "nursery": {"eslint": "no-undef no-useless-assignment"},
}
# Where oxlint's defaults are not ESLint's
OPTIONS: dict[str, object] = {
    "no-unused-vars": {"varsIgnorePattern": "^_", "argsIgnorePattern": "^_"},
    **{f"jsx-a11y/{name}": options for name, options in ACCESSIBILITY_OPTIONS.items()},
}
# files: a rule that oxlint does not run on them
SKIPPED = {
    "*.d.{ts,mts,cts}": "no-unused-vars",
    "*.{js,jsx,mjs,cjs}": "@typescript-eslint/no-this-alias",
}


def read(plan: Plan, path: str) -> None:
    add(plan, _with_bases(plan, plan.read(path), plan.source, ()))


def add(plan: Plan, configs: list[Record]) -> None:
    """Add oxlint's configs to a plan, each extending the earlier. With none, add its defaults."""
    plan.checked += SCRIPTS
    plan.unlinted += plan.project.lines_of(f"{plan.folder}.eslintignore")
    named = [each["plugins"] for each in configs if each.get("plugins") is not None]
    plugins = _plugins(
        plan, [name for each in named for name in as_list(each)] if named else DEFAULT_PLUGINS
    )
    categories: Table = {"correctness": "warn"}
    for config in configs:
        categories |= plan.entries(config.get("categories"))
    _add_categories(plan, categories, ["eslint", *plugins], Scope())
    for config in configs:
        plan.unlinted += plan.ignore_lines(plan.texts(config.get("ignorePatterns")))
        _add_table(plan, config, plugins, Scope())
    for override in (
        as_record(each) for config in configs for each in as_list(config.get("overrides"))
    ):
        excluded = plan.texts(override.get("excludeFiles"))
        scope = Scope(plan.texts(override.get("files")), excluded=excluded)
        added = [each for each in _plugins(plan, override.get("plugins")) if each not in plugins]
        _add_categories(plan, categories, added, scope)
        _add_table(plan, override, plugins + added, scope)
    for files, name in SKIPPED.items():
        plan.add(Scope([files])).rules[name] = "off"


def _with_bases(plan: Plan, value: object, path: str, seen: tuple[str, ...]) -> list[Record]:
    config, bases = as_record(value), []
    plan.is_known(list(config))
    for base in as_list(config.get("extends")):
        if not isinstance(base, str):
            bases += _with_bases(plan, base, path, seen)
        elif not os.path.isfile(
            file := os.path.normpath(os.path.join(os.path.dirname(path), base))
        ):
            plan.give_up(f'extends "{base}"', "not found")
        elif file not in seen:
            bases += _with_bases(plan, plan.modules.load(file), file, (*seen, file))
    return [*bases, config]


def _plugins(plan: Plan, names: object) -> list[str]:
    plugins = [SYNONYMS.get(name, name) for name in plan.texts(names)]
    plan.gaps.plugins |= dict.fromkeys(each for each in plugins if each not in PREFIXES)
    return plugins


def _add_categories(plan: Plan, categories: Table, plugins: list[str], scope: Scope) -> None:
    block = plan.add(scope)
    for category, level in categories.items():
        severity = _severity(level)
        if severity in ("off", 0):
            continue
        plan.gaps.plugins[f"the other rules in oxlint's category {category}"] = None
        if category == "correctness":
            _start_from_presets(block, plugins, is_warning=severity in ("warn", 1))
        for plugin in plugins:
            for short in CATEGORIES.get(category, {}).get(plugin, "").split():
                name = _eslint_name(plugin, short)
                block.rules[name] = (
                    [severity] if plugin == "jsx-a11y" else _setting(name, [severity])
                )


def _start_from_presets(block: Block, plugins: list[str], is_warning: bool) -> None:
    """Give a block the presets that are nearest to oxlint's, so that few rules are left to list."""
    if "eslint" in plugins:
        block.presets.append("oxlint" if is_warning else "eslint")
        block.rules |= dict.fromkeys(PRESETS[block.presets[-1]], "off")
    if "jsx-a11y" in plugins:
        block.presets.append("jsx-a11y")


def _add_table(plan: Plan, config: Record, plugins: list[str], scope: Scope) -> None:
    block = plan.add(scope)
    for written, setting in plan.entries(config.get("rules")).items():
        plugin, _, short = written.rpartition("/")
        plugin = SYNONYMS.get(plugin, plugin) or _plugin_of(short)
        name = _eslint_name(plugin, short) if plugin in PREFIXES else written
        if plugin in ("eslint", *plugins) or plugin not in PREFIXES:
            block.rules[name] = _setting(name, as_list(setting))
    add_globals(plan, config, scope)
    note_shared_settings(plan, config.get("settings"))


def _plugin_of(short: str) -> str:
    """The plugin of a rule that is named without one."""
    return next((each for each in PREFIXES if our_rule(_eslint_name(each, short))), "eslint")


def _eslint_name(plugin: str, short: str) -> str:
    """ESLint's name for one of oxlint's rules.

    oxlint has one rule where typescript-eslint extends one of ESLint's.
    """
    if plugin == "react" and short in HOOKS:
        return f"react-hooks/{short}"
    name = PREFIXES[plugin] + short
    return (
        short
        if plugin == "typescript" and our_rule(short) and our_rule(short) is our_rule(name)
        else name
    )


def _setting(name: str, setting: list[object]) -> list[object]:
    options = setting[1:] or as_list(OPTIONS.get(name))
    return [*map(_severity, setting[:1]), *options]


def _severity(level: object) -> object:
    return SEVERITIES.get(level, level) if isinstance(level, str) else level
