"""Turns a plan's blocks into as few tables as say the same: the top one, then overrides.

In ESLint whatever comes later wins. Here overrides beat the top, and any `rules` beat all presets.
"""

from lint.presets import FOR_TYPESCRIPT
from lint.rule import Rule
from lint.setting import OFF
from tagsmith.switching.eslint.presets import (
    FLAT_SINCE,
    TS,
    TYPESCRIPT_FILES,
    TYPESCRIPT_SINCE,
    eslint_version,
    typescript_version,
)
from tagsmith.switching.patterns import Scope
from tagsmith.switching.plan import Block, Plan, Table
from tagsmith.switching.rules import accepted, effect_of, is_on, our_rule, settings_of
from tagsmith.switching.scripts.values import as_list


def tables_of(plan: Plan) -> list[Block]:
    """The first has no scope."""
    tables = [Block()]
    existing = plan.project.files_in(plan.folder)
    for block in plan.blocks:
        block.scope = block.scope.simplified(existing)
    for index, block in enumerate(plan.blocks):
        earlier = [
            each for each in plan.blocks[:index] if not each.scope or each.scope == block.scope
        ]
        _place(tables, block, _restated(tables, _presets_of(block)) | _own(plan, block, earlier))
        for preset in block.presets:
            typed = Block((block.scope & Scope(TYPESCRIPT_FILES)).simplified(existing))
            later = {
                name: each
                for name, each in FOR_TYPESCRIPT.get(preset, {}).items()
                if name not in block.rules
            }
            _place(tables, typed, _restated(tables, later))
    _keep_old_defaults(plan, tables)
    for index in range(len(tables)):
        _drop_idle_rules(tables[: index + 1])
    return [tables[0], *filter(_says_anything, tables[1:])]


def lacking_rules(plan: Plan) -> list[str]:
    """Those that are on for some file."""
    on: dict[str, list[Scope]] = {}
    for block in plan.blocks:
        for name, setting in settings_of(block).items():
            others = [scope for scope in on.get(name, []) if block.scope and scope != block.scope]
            on[name] = others + [block.scope] * is_on(setting)
    return [name for name, scopes in on.items() if scopes and not our_rule(name)]


def _presets_of(block: Block) -> Table:
    bare = Block()
    bare.presets = block.presets
    return settings_of(bare)


def _restated(tables: list[Block], settings: Table) -> Table:
    """The part of a preset that earlier `rules` would otherwise beat."""
    mentioned = {our_rule(name) for table in tables for name in table.rules}
    return {name: each for name, each in settings.items() if our_rule(name) in mentioned}


def _own(plan: Plan, block: Block, earlier: list[Block]) -> Table:
    """Turning `no-shadow` off leaves `@typescript-eslint/no-shadow` on, which here is one rule."""
    state: Table = {}
    for each in [*earlier, block]:
        replaced = (name.removeprefix(TS) for name in _presets_of(each) if name.startswith(TS))
        state |= dict.fromkeys(replaced, OFF) | settings_of(each)
    still_on = {our_rule(name) for name, setting in state.items() if is_on(setting)}
    rules = {name: accepted(plan, name, setting) for name, setting in block.rules.items()}
    return {
        name: setting
        for name, setting in rules.items()
        if setting and (is_on(block.rules[name]) or our_rule(name) not in still_on)
    }


def _place(tables: list[Block], block: Block, rules: Table) -> None:
    """A part joins the last table of its scope, unless a table after that would then beat it."""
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
    if block.unused_directives is not None:
        home.unused_directives = block.unused_directives


def _set(table: Block, name: str, setting: object) -> None:
    """A lone severity keeps the options that the rule had under that name."""
    earlier, given = as_list(table.rules.get(name)), as_list(setting)
    for twin in [each for each in table.rules if each != name and our_rule(each) is our_rule(name)]:
        if not (name == twin.removeprefix(TS) and is_on(table.rules[twin]) and is_on(setting)):
            del table.rules[twin]
    keeps_options = len(given) == 1 and earlier[1:] and is_on(setting)
    table.rules[name] = given + earlier[1:] if keeps_options else setting


def _keep_old_defaults(plan: Plan, tables: list[Block]) -> None:
    """Before ESLint 9 and typescript-eslint 8, an unused `catch` parameter was no finding."""
    if not any("eslint" in source or "package" in source for source in plan.sources):
        return
    is_old = {
        "no-unused-vars": eslint_version(plan) < FLAT_SINCE,
        f"{TS}no-unused-vars": typescript_version(plan) < TYPESCRIPT_SINCE,
    }
    has_options = False
    for table in tables:
        settings = {name: each for name, each in settings_of(table).items() if name in is_old}
        own = [name for name in settings if name in table.rules] or sorted(settings)[:1]
        for name in own:
            severity, *options = as_list(settings[name])
            if is_old[name] and is_on(severity) and (options or not has_options):
                last = options[-1] if options else {}
                stated = last if isinstance(last, dict) else {"vars": last}
                table.rules[name] = [severity, {"caughtErrors": "none", **stated}]
                has_options |= not table.scope


def _drop_idle_rules(tables: list[Block]) -> None:
    """Take from the last table what changes nothing."""
    *earlier, table = tables
    presets = Block()
    presets.presets = table.presets
    if earlier:
        ever_on: set[Rule] = {rule for each in [*earlier, presets] for rule in effect_of([each])}
        ever_on |= {rule for each in tables for rule in _typescript_rules(each)}
        implied = _implied_for_typescript(tables)
        table.rules = {
            name: setting
            for name, setting in table.rules.items()
            if (is_on(setting) or our_rule(name) in ever_on) and setting != implied.get(name)
        }
        return
    before, after = effect_of([presets]), effect_of([presets, _rules_of(table)])
    typed = _typescript_rules(table)
    table.rules = {
        name: setting
        for name, setting in table.rules.items()
        if (rule := our_rule(name)) and (before.get(rule) != after.get(rule) or rule in typed)
    }


def _implied_for_typescript(tables: list[Block]) -> Table:
    """What presets already say of the last table's files, if these are all TypeScript."""
    *earlier, table = tables
    typed = Scope(TYPESCRIPT_FILES)
    mentioned = {our_rule(name) for each in earlier for name in each.rules}
    return {
        name: setting
        for each in tables
        if (table.scope & each.scope & typed).simplified([]) == table.scope
        for preset in each.presets
        for name, setting in FOR_TYPESCRIPT.get(preset, {}).items()
        if our_rule(name) not in mentioned
    }


def _rules_of(table: Block) -> Block:
    bare = Block()
    bare.rules = table.rules
    return bare


def _typescript_rules(table: Block) -> set[Rule]:
    names = (name for preset in table.presets for name in FOR_TYPESCRIPT.get(preset, {}))
    return {rule for name in names if (rule := our_rule(name))}


def _says_anything(table: Block) -> bool:
    parts = (table.presets, table.rules, table.environments, table.globals, table.style)
    return any(parts) or table.unused_directives is not None
