"""Turns a plan's blocks into as few tables as say the same: the top one, then overrides.

In ESLint whatever comes later wins. Here overrides beat the top, and any `rules` beat all presets.
"""

from lint.settings.setting import OFF
from tagsmith.settings.scripts.values import as_list
from tagsmith.switching.eslint.presets import TS, TYPESCRIPT_FILES
from tagsmith.switching.eslint.releases import keep_old_defaults
from tagsmith.switching.patterns import Scope
from tagsmith.switching.plan import Block, Plan, Table
from tagsmith.switching.rules import (
    accepted,
    effect_of,
    is_on,
    our_rule,
    settings_of,
    typescript_settings_of,
)
from tagsmith.switching.shortening import without_idle_parts


def tables_of(plan: Plan) -> list[Block]:
    """The tables to write for a plan: the top one, which has no scope, and then the overrides."""
    tables = [Block()]
    existing = plan.project.files_in(plan.folder)
    for index, block in enumerate(plan.blocks):
        block.scope = block.scope.simplified(existing)
        own = _own(plan, block, plan.blocks[:index])
        _place(tables, block, _restated(tables, _presets_of(block)))
        typed = Block((block.scope & Scope(TYPESCRIPT_FILES)).simplified(existing))
        _place(tables, typed, _restated(tables, typescript_settings_of(block)))
        _place(tables, Block(block.scope), own)
        for twin in _twins_left_on(own, plan.blocks[:index]):
            both = Block((block.scope & twin.scope).simplified(existing))
            _place(tables, both, _own(plan, twin, []))
    keep_old_defaults(plan, tables)
    return without_idle_parts(tables)


def lacking_rules(plan: Plan) -> list[str]:
    """The rules that are on for some file, and that tagsmith does not have."""
    on: dict[str, list[Scope]] = {}
    for block in plan.blocks:
        for name, setting in settings_of(block).items():
            others = [scope for scope in on.get(name, []) if block.scope and scope != block.scope]
            on[name] = others + [block.scope] * is_on(setting)
    return [name for name, scopes in on.items() if scopes and not our_rule(name)]


def _presets_of(block: Block) -> Table:
    return settings_of(Block(presets=block.presets))


def _restated(tables: list[Block], settings: Table) -> Table:
    """The part of a preset that earlier `rules` would otherwise beat."""
    mentioned = {our_rule(name) for table in tables for name in table.rules}
    return {name: each for name, each in settings.items() if our_rule(name) in mentioned}


def _own(plan: Plan, block: Block, earlier: list[Block]) -> Table:
    """The settings to write for a block's own rules.

    Turning `no-shadow` off leaves `@typescript-eslint/no-shadow` on, which here is one rule.
    """
    state: Table = {}
    for each in [*earlier, block]:
        if each.scope and each.scope != block.scope:
            continue
        replaced = (name.removeprefix(TS) for name in _presets_of(each) if name.startswith(TS))
        state |= dict.fromkeys(replaced, OFF) | settings_of(each)
    still_on = {our_rule(name) for name, setting in state.items() if is_on(setting)}
    rules = {name: accepted(plan, name, setting) for name, setting in block.rules.items()}
    return {
        name: setting
        for name, setting in rules.items()
        if setting and (is_on(block.rules[name]) or our_rule(name) not in still_on)
    }


def _twins_left_on(rules: Table, earlier: list[Block]) -> list[Block]:
    """What must be said again of rules that are now off, but on for some files by another name."""
    twins = []
    for name in (name for name, setting in rules.items() if not is_on(setting)):
        said = [
            Block(block.scope, rules={other: setting})
            for block in earlier
            for other, setting in settings_of(block).items()
            if other != name and other not in rules and our_rule(other) is our_rule(name)
        ]
        if not name.startswith(TS) and any(effect_of([each]) for each in said):
            twins += said
    return twins


def _place(tables: list[Block], block: Block, rules: Table) -> None:
    """Put a block's settings into the tables.

    A part joins the last table of its scope, unless a table after that would then beat it.
    """
    home = next((each for each in reversed(tables) if each.scope == block.scope), None)
    between = tables[tables.index(home) + 1 :] if home else []
    contested = {our_rule(name) for each in between for name in each.rules}
    late = {name: each for name, each in rules.items() if not home or our_rule(name) in contested}
    if late or not home:
        tables.append(Block(block.scope))
        tables[-1].rules = late
    home = home or tables[-1]
    for name, setting in rules.items():
        if name not in late:
            _set(home, name, setting)
    home.presets = list(dict.fromkeys(home.presets + block.presets))
    home.environments = list(dict.fromkeys(home.environments + block.environments))
    home.globals |= block.globals
    home.style |= block.style
    if block.sort_imports is not None:
        home.sort_imports = block.sort_imports
    if block.unused_directives is not None:
        home.unused_directives = block.unused_directives


def _set(table: Block, name: str, setting: object) -> None:
    """Set a rule in a table. A lone severity keeps the options that it had under that name."""
    earlier, given = as_list(table.rules.get(name)), as_list(setting)
    for twin in [each for each in table.rules if each != name and our_rule(each) is our_rule(name)]:
        if not (name == twin.removeprefix(TS) and is_on(table.rules[twin]) and is_on(setting)):
            del table.rules[twin]
    keeps_options = len(given) == 1 and earlier[1:] and is_on(setting)
    table.rules[name] = given + earlier[1:] if keeps_options else setting
