"""The output of `eslint --print-config FILE`, which fills in what could not be worked out."""

import json
import os

from lint.environments import BUILT_IN, EDITIONS, NAMES, globals_in
from tagsmith.errors import TagsmithError
from tagsmith.settings.scripts.values import Record, as_record
from tagsmith.switching.eslint.legacy import add_globals
from tagsmith.switching.patterns import Scope
from tagsmith.switching.plan import SCRIPTS, Block, Plan, Table
from tagsmith.switching.rules import effect_of, our_rule

LIKENESS = 0.8  # the share of an environment's names that another release of its list still has


class Printed:
    """One output of `eslint --print-config`.

    `subject` is the file that it was printed for, or empty if nobody said.
    """

    def __init__(self, text: bytes, name: str, subject: str) -> None:
        try:
            self.config: Record = as_record(json.loads(text))
        except (ValueError, RecursionError):
            self.config = {}
        if not isinstance(self.config.get("rules"), dict):
            raise TagsmithError("This is not the output of `eslint --print-config`", name)
        self.subject = subject


def fill_in(plan: Plan, printed: Printed, is_first: bool) -> None:
    """Add to a plan what ESLint printed and the plan lacks.

    The first output is about all files, and a later one about those with its extension.

    What an override says is left to it, and not taken to hold everywhere.
    """
    subject = printed.subject.removeprefix(plan.folder)
    rules = {str(name): each for name, each in as_record(printed.config["rules"]).items()}
    same_kind = Scope([f"*{os.path.splitext(subject)[1]}"])
    plan.checked += same_kind.files([]) if subject else SCRIPTS
    if is_first:
        overrides = [block for block in plan.blocks if block.scope]
        general = [block for block in plan.blocks if not block.scope]
        missing = _differing(rules, general, *(general + [each] for each in overrides))
        place = plan.blocks.index(overrides[0]) if overrides else len(plan.blocks)
        plan.blocks.insert(place, Block(rules=missing))
    if subject:
        applying = [block for block in plan.blocks if block.scope.holds(subject)]
        plan.add(same_kind).rules = _differing(rules, applying)
    _add_globals(plan, printed.config, Scope() if is_first else same_kind)


def _differing(rules: Table, *accounts: list[Block]) -> Table:
    """The settings of those rules that no list of blocks already sets in the same way."""
    wanted, known = effect_of([Block(rules=rules)]), [effect_of(each) for each in accounts]
    return {
        name: setting
        for name, setting in rules.items()
        if not (rule := our_rule(name)) or all(each.get(rule) != wanted.get(rule) for each in known)
    }


def _add_globals(plan: Plan, config: Record, scope: Scope) -> None:
    """Add the printed globals to a plan, as environments where they make one up.

    A flat config prints each global singly, so the environments are found again.
    """
    names = as_record(
        as_record(config.get("languageOptions")).get("globals") or config.get("globals")
    )
    left = names.keys() - globals_in((BUILT_IN,)).keys()
    environments = {}
    for name in sorted(
        set(NAMES) - {*EDITIONS}, key=lambda name: (-len(globals_in((name,))), name)
    ):
        members = globals_in((name,)).keys()
        if members & left and len(members & names.keys()) >= LIKENESS * len(members):
            environments[name] = True
            left -= members
    singles = {name: access for name, access in names.items() if name in left}
    add_globals(
        plan, {"env": as_record(config.get("env")) | environments, "globals": singles}, scope
    )
