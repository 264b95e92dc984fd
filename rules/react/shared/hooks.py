"""What a hook is, and under which framework's terms it is called."""

import re

from lint import Context, Node
from lint.frameworks import BY_ORDER, RUNS_ONCE
from lint.js.analysis import TSRX_DIALECTS

HOOK_NAME = r"use(?:[A-Z0-9]|$)"


def hook_model(context: Context) -> str:
    """How the file's framework tells calls apart. Only TSRX has no usual one to fall back on."""
    if context.framework:
        return context.framework.hooks
    return RUNS_ONCE if context.dialect in TSRX_DIALECTS else BY_ORDER


def is_hook(name: Node) -> bool:
    """Whether a callee is named like a hook: `useThing`, or `Store.useThing`."""
    if name.kind == "MemberExpression" and not name.computed:
        return is_capitalised(name.object) and is_hook(name.property)
    return name.kind == "Identifier" and bool(re.match(HOOK_NAME, name.word))


def is_capitalised(name: Node) -> bool:
    return name.kind == "Identifier" and "A" <= name.word[0] <= "Z"


def react_name(callee: Node) -> str:
    """The `name` of `name` and of `React.name`, and otherwise nothing."""
    is_member = callee.kind == "MemberExpression" and not callee.computed
    name = callee.property if is_member and callee.object.text == "React" else callee
    return name.word if name.kind == "Identifier" else ""
