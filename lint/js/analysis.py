"""The analyses of a script. Each runs at most once for a file."""

from lint.context import Context, per_file
from lint.js.early.checking import check_tree
from lint.js.flow import Flow
from lint.js.flow.tracing import trace_flow
from lint.js.scopes import Scopes
from lint.js.scopes.resolving import analyze_scopes
from lint.js.scopes.symbols import Symbols

TSRX_DIALECTS = ("tsrx", "tsrx-draft")
PAGE_DIALECTS = ("visualforce", "vfel")  # whose globals other scripts and attributes use
SCRIPT_DIALECTS = ("cjs", *PAGE_DIALECTS)  # any other may be a module
JAVASCRIPT_DIALECTS = ("js", "mjs", *SCRIPT_DIALECTS)  # any other is TypeScript


def is_typescript(context: Context) -> bool:
    return context.dialect not in JAVASCRIPT_DIALECTS


def check_early_errors(context: Context) -> None:
    symbols = _symbols_of(context)
    check_tree(symbols, is_typescript(context), context.dialect not in SCRIPT_DIALECTS)
    if symbols.out_of_memory or context.tree.out_of_memory:
        raise MemoryError


@per_file
def scopes_of(context: Context) -> Scopes:
    return Scopes(_symbols_of(context))


@per_file
def flow_of(context: Context) -> Flow:
    return trace_flow(_symbols_of(context))


@per_file
def _symbols_of(context: Context) -> Symbols:
    may_be_module = context.dialect not in SCRIPT_DIALECTS
    return analyze_scopes(context.tree, is_typescript(context), may_be_module)
