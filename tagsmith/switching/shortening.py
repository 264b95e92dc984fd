"""Takes out of the tables of a settings file whatever changes nothing."""

from tagsmith.switching.eslint.presets import TYPESCRIPT_FILES
from tagsmith.switching.patterns import Scope
from tagsmith.switching.plan import Block, Table
from tagsmith.switching.rules import effect_of, is_on, our_rule, settings_of, typescript_settings_of


def without_idle_parts(tables: list[Block]) -> list[Block]:
    top, *overrides = tables
    top.rules = _needed_at_top(top, overrides)
    for index, override in enumerate(overrides, 1):
        override.rules = _needed_in(override, tables[:index])
    return [top, *filter(_says_anything, overrides)]


def _needed_at_top(top: Block, overrides: list[Block]) -> Table:
    """The top table's rules, less those that repeat its presets and beat no other preset."""
    presets = Block(presets=top.presets)
    before, after = effect_of([presets]), effect_of([presets, Block(rules=top.rules)])
    others = [typescript_settings_of(each) for each in (top, *overrides)]
    others += [settings_of(Block(presets=each.presets)) for each in overrides]
    contested = {our_rule(name) for settings in others for name in settings}
    return {
        name: setting
        for name, setting in top.rules.items()
        if (rule := our_rule(name)) and (before.get(rule) != after.get(rule) or rule in contested)
    }


def _needed_in(override: Block, earlier: list[Block]) -> Table:
    """An override's rules, less those that repeat a preset or turn off what was never on."""
    ever_on = {
        rule
        for each in [*earlier, Block(presets=override.presets)]
        for block in (each, Block(rules=typescript_settings_of(each)))
        for rule in effect_of([block])
    }
    implied = _implied_for_typescript(override, earlier)
    return {
        name: setting
        for name, setting in override.rules.items()
        if (is_on(setting) or our_rule(name) in ever_on) and setting != implied.get(name)
    }


def _implied_for_typescript(override: Block, earlier: list[Block]) -> Table:
    """What presets already say of an override's files, if these are all TypeScript."""
    mentioned = {our_rule(name) for each in earlier for name in each.rules}
    return {
        name: setting
        for each in [*earlier, override]
        if (override.scope & each.scope & Scope(TYPESCRIPT_FILES)).simplified([]) == override.scope
        for name, setting in typescript_settings_of(each).items()
        if our_rule(name) not in mentioned
    }


def _says_anything(table: Block) -> bool:
    parts = (table.presets, table.rules, table.environments, table.globals, table.style)
    return any(parts) or (table.unused_directives, table.sort_imports) != (None, None)
