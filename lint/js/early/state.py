# compiled
"""What the checks know of the code around a node."""

from fastlex.node import Node
from lint.js.early.reporting import report, report_word
from lint.js.scopes.symbols import Symbols
from lint.js.shapes import is_module

# The bits of the `context` that each check is given.
STRICT = 1 << 0
AMBIENT = 1 << 1  # under `declare`
AWAIT_RESERVED = 1 << 2
YIELD_RESERVED = 1 << 3
PARAMETERS = 1 << 4
MAY_RETURN = 1 << 5
MAY_USE_NEW_TARGET = 1 << 6
MAY_USE_SUPER = 1 << 7
MAY_CALL_SUPER = 1 << 8
NO_ARGUMENTS = 1 << 9  # the value of a field, or a static block
INHERITED = STRICT | AMBIENT  # by every function


class Checker:
    symbols: Symbols
    typescript: bool
    may_be_module: bool
    module: bool
    is_function_body: bool  # as a CommonJS file and an event handler are run

    def __init__(self, symbols: Symbols, typescript: bool, may_be_module: bool) -> None:
        self.symbols = symbols
        self.typescript = typescript
        self.is_function_body = symbols.tree.dialect in ("cjs", "event-handler", "astro")
        self.may_be_module = may_be_module
        self.module = is_module(symbols.tree, may_be_module)

    def complain(self, node: Node, rule: str, message: str) -> None:
        report(self.symbols.tree, node, rule, message)

    def complain_of_word(self, node: Node, rule: str, message: str) -> None:
        report_word(self.symbols.tree, node, rule, message)
