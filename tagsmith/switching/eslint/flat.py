"""`eslint.config.js` and its kin."""

import os

from tagsmith.settings.scripts.values import External, Record, Unknown, as_list, as_record
from tagsmith.switching.eslint.common import add_external, add_rules, note_shared_settings
from tagsmith.switching.eslint.legacy import add_legacy_config
from tagsmith.switching.eslint.packages import COMPATIBLE
from tagsmith.switching.eslint.presets import plugin_prefix
from tagsmith.switching.patterns import Scope, below, from_root
from tagsmith.switching.plan import Block, Plan

FILE_NAMES = tuple(f"eslint.config.{each}" for each in ("js", "mjs", "cjs", "ts", "mts", "cts"))
ALWAYS_CHECKED = ["*.{js,mjs,cjs}"]
WORK_PER_CONFIG = 1000  # so that lists which hold each other many times over are refused


def read(plan: Plan, path: str) -> None:
    plan.checked += ALWAYS_CHECKED
    plan.unlinted += plan.project.lines_of(f"{plan.folder}.eslintignore")
    _add(plan, plan.read(path), Scope())


def _add(plan: Plan, config: object, scope: Scope) -> None:
    plan.modules.spend(WORK_PER_CONFIG)
    if isinstance(config, list):
        for each in config:
            _add(plan, each, scope)
    elif isinstance(config, Unknown):
        add_external(plan, config, scope)
    elif not isinstance(config, dict):
        if config:
            plan.give_up(config)
    elif COMPATIBLE in config:
        add_legacy_config(plan, config[COMPATIBLE], _narrowed(plan, config, scope))
    elif "ignoreFile" in config:
        _add_ignore_file(plan, str(config["ignoreFile"]))
    elif config.keys() - {"name", "basePath"} == {"ignores"}:
        plan.unlinted += plan.ignore_lines(_patterns(plan, config, config["ignores"]))
    elif plan.is_known(config.get("files")):
        _add_object(plan, config, _narrowed(plan, config, scope))


def _add_ignore_file(plan: Plan, path: str) -> None:
    if os.path.basename(path) != ".gitignore":  # which tagsmith reads by itself
        plan.unlinted += plan.project.lines_of(os.path.join(plan.folder, path))


def _patterns(plan: Plan, config: Record, value: object) -> list[str]:
    base = "".join(
        f"{each.removeprefix('./').strip('/')}/" for each in plan.texts(config.get("basePath"))
    )
    return [below(base, from_root(each)) for each in plan.texts(value)]


def _narrowed(plan: Plan, config: Record, scope: Scope) -> Scope:
    existing = plan.project.files_in(plan.folder)
    files = []
    for entry in as_list(config.get("files")) or ["**"]:  # a list in the list must match whole
        files += Scope(*([each] for each in _patterns(plan, config, entry))).files(existing)
    ignores = _patterns(plan, config, config.get("ignores"))
    if any(each.startswith("!") for each in ignores):
        plan.gaps.settings[f"the exceptions among the ignores {', '.join(ignores)}"] = None
    scope &= Scope(files, excluded=[each for each in ignores if not each.startswith("!")])
    if "files" in config:  # but `src/**` adds no type of file
        plan.checked += [each for each in scope.files(existing) if not each.endswith(("/*", "**"))]
    return scope


def _add_object(plan: Plan, config: Record, scope: Scope) -> None:
    for extended in as_list(config.get("extends")):
        _add(plan, _named_preset(config, extended), scope)
    # In `{ ...one, ...other }` and in `{ ...one, rules }`, the rules of `one` are replaced.
    setters = [key for key in config if key == "rules" or isinstance(key, Unknown)]
    for key in setters:
        if isinstance(key, Unknown) and (key is setters[-1] or not _is_preset(key)):
            add_external(plan, key, scope)
    add_rules(plan, config.get("rules"), scope)
    block, language = plan.add(scope), as_record(config.get("languageOptions"))
    _add_globals(plan, block, language.get("globals"))
    if language.get("sourceType") == "commonjs":
        block.environments.append("commonjs")
    linter = plan.entries(config.get("linterOptions"))
    plan.set_unused_directives(block, linter.get("reportUnusedDisableDirectives"))
    if linter.get("noInlineConfig"):
        plan.gaps.settings["noInlineConfig"] = None
    note_shared_settings(plan, config.get("settings"))


def _is_preset(value: Unknown) -> bool:
    return isinstance(value, External) and bool(plugin_prefix(value.package))


def _named_preset(config: Record, extended: object) -> object:
    """The preset that an entry of `extends` stands for.

    `extends: ["js/recommended"]` names a preset of one of the `plugins` beside it.
    """
    if isinstance(extended, str):
        for name, plugin in as_record(config.get("plugins")).items():
            if isinstance(plugin, External) and extended.startswith(f"{name}/"):
                return plugin.member(extended.removeprefix(f"{name}/"), plugin)
    return extended


def _add_globals(plan: Plan, block: Block, names: object) -> None:
    for name, access in as_record(names).items():
        if not isinstance(name, Unknown):
            plan.add_global(block, str(name), access)
        elif not isinstance(name, External):
            plan.give_up(name)
        elif name.package == "globals" and name.members:
            plan.add_environment(block, name.members[0])
        elif "environments" in name.members:
            plan.add_environment(block, f"{plugin_prefix(name.package)}/globals".lstrip("@"))
        elif "languageOptions" not in name.members:
            plan.give_up(name)
