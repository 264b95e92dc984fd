"""The keys that ESLint's two forms of settings share."""

from tagsmith.settings.scripts.values import External, Unknown, as_list, as_record
from tagsmith.switching.eslint.presets import add_preset, plugin_prefix
from tagsmith.switching.patterns import Scope
from tagsmith.switching.plan import Plan

TEST_RUNNERS = ("jasmine", "jest", "mocha", "qunit", "vitest")
PRESET_HOLDERS = ("configs", "flat", "flatConfigs", "rules")
# The shared `settings` that would change what one of our rules reports
READ_BY_RULES = (
    "jsx-a11y",
    "linkComponents",
    "formComponents",
    "react-hooks",
    "import/internal-regex",
)


def add_rules(plan: Plan, rules: object, scope: Scope) -> None:
    """Add a `rules` object to a plan. A preset's rules may be spread among its own."""
    block = plan.add(scope)
    for name, setting in as_record(rules).items():
        if isinstance(name, Unknown):
            add_external(plan, name, scope)
            block = plan.add(scope)
        else:
            is_off = as_list(setting)[:1] in (["off"], [0])
            block.rules[str(name)] = "off" if is_off else setting


def add_external(plan: Plan, value: Unknown, scope: Scope) -> None:
    """Add a plugin's preset, such as `react.configs.flat.recommended`, or its `.rules`."""
    if not isinstance(value, External):
        plan.give_up(value)
        return
    plugin = plugin_prefix(value.package)
    if not plugin:
        plan.give_up(value, f"from {value.package}")
        return
    names = [each for each in value.members if each not in PRESET_HOLDERS and not each.isdigit()]
    in_path = value.package.split("/")[1 + value.package.startswith("@") :]
    add_plugin_preset(
        plan, plugin, next(iter(names or in_path[-1:]), "").removesuffix(".js"), scope, value
    )


def add_plugin_preset(plan: Plan, plugin: str, name: str, scope: Scope, written: object) -> None:
    if add_preset(plan, plugin, name, scope):
        return
    if plugin in ("eslint", "@typescript-eslint", "react", "react-hooks", "jsx-a11y"):
        plan.give_up(written, "a preset that tagsmith does not know")
    else:
        plan.gaps.plugins[plugin] = None
        if plugin.lstrip("@") in TEST_RUNNERS:  # whose presets declare their globals
            plan.add_environment(plan.add(scope), plugin.lstrip("@"))


def note_shared_settings(plan: Plan, settings: object) -> None:
    for key in READ_BY_RULES:
        if key in as_record(settings):
            plan.gaps.settings[f"settings.{key}"] = None
