"""The analyses of a script. Each runs at most once for a file."""

from fastlex.languages import DIALECTS
from lint.context import Context, per_file
from lint.js.early.checking import check_tree
from lint.js.flow import Flow
from lint.js.flow.tracing import trace_flow
from lint.js.scopes import Scopes
from lint.js.scopes.resolving import analyze_scopes
from lint.js.scopes.symbols import Symbols

TSRX_DIALECTS = tuple(name for name, each in DIALECTS.items() if each.has_templates)
# Their compilers may run the module of an import that is not used, or take its styles.
DIALECTS_THAT_KEEP_IMPORTS = (*TSRX_DIALECTS, "astro")
TYPESCRIPT_DIALECTS = tuple(name for name, each in DIALECTS.items() if each.has_types)
PAGE_DIALECTS = tuple(name for name, each in DIALECTS.items() if each.has_merge_fields)


def is_typescript(context: Context) -> bool:
    return DIALECTS[context.dialect].has_types


def check_early_errors(context: Context) -> None:
    symbols = _symbols_of(context)
    check_tree(symbols, is_typescript(context), _may_be_module(context))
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
    return analyze_scopes(context.tree, is_typescript(context), _may_be_module(context))


def _may_be_module(context: Context) -> bool:
    return not DIALECTS[context.dialect].always_script
