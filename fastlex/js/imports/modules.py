"""What the name of an imported module says about it."""

from fastlex.view import SyntaxNode

# From `module.builtinModules` of Node.js 22.
_BUILT_IN = """
    _http_agent _http_client _http_common _http_incoming _http_outgoing _http_server _stream_duplex
    _stream_passthrough _stream_readable _stream_transform _stream_wrap _stream_writable _tls_common
    _tls_wrap assert assert/strict async_hooks buffer child_process cluster console constants crypto
    dgram diagnostics_channel dns dns/promises domain events fs fs/promises http http2 https
    inspector inspector/promises module net os path path/posix path/win32 perf_hooks process
    punycode querystring readline readline/promises repl stream stream/consumers stream/promises
    stream/web string_decoder sys timers timers/promises tls trace_events tty url util util/types v8
    vm wasi worker_threads zlib
"""
BUILT_IN = frozenset(_BUILT_IN.split())
ONLY_WITH_PREFIX = ("node:sea", "node:sqlite", "node:test", "node:test/reporters")
STYLE_EXTENSIONS = (".css", ".less", ".pcss", ".sass", ".scss", ".sss", ".styl")


def module_of(declaration: SyntaxNode) -> str:
    """The name after `from`, without quotes. TSRX's `from server` has none."""
    source = declaration.source
    return source.text[1:-1] if source.kind == "StringLiteral" else source.text


def is_built_in(module: str) -> bool:
    """Whether Node.js has the module."""
    return module.removeprefix("node:") in BUILT_IN or module in ONLY_WITH_PREFIX


def is_style(module: str) -> bool:
    return module.partition("?")[0].endswith(STYLE_EXTENSIONS)


def is_in_parent(module: str) -> bool:
    return module == ".." or module.startswith("../")


def is_bare(declaration: SyntaxNode) -> bool:
    """Whether an import is written for its side effects alone, as `import "a"` is."""
    return not (declaration.specifiers or declaration.has_braces)
