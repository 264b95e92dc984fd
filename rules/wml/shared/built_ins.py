"""The names that a module can use without declaring them, as words separated by spaces.

They are those that `@quenk/wml` 2.13 and 2.15 put into the TypeScript that they emit, and those of
TypeScript's own libraries.
"""

from lint import Context
from lint.environments import OFF, globals_in

HELPERS = "isSet text unsafe"
KEYWORDS = "null this"
# The browser has hundreds more in lower case. A bare `name` or `status` means `@name` or `@status`.
BROWSER_VALUES = """
alert atob btoa clearInterval clearTimeout confirm console crypto document fetch history
localStorage location navigator performance prompt requestAnimationFrame sessionStorage setInterval
setTimeout structuredClone window
"""
PRIMITIVE_TYPES = "Any Boolean Never Null Number Object String Undefined Void"
LIBRARY_TYPES = """
ArrayBufferLike ArrayBufferView ArrayLike AsyncGenerator AsyncIterable AsyncIterator Awaited
BodyInit ChildNode ConstructorParameters EventListener Exclude Extract Generator HeadersInit
InstanceType Iterable IterableIterator NodeListOf NonNullable Omit Parameters ParentNode Partial
Pick PromiseLike PropertyKey Readonly ReadonlyArray ReadonlyMap ReadonlySet Record RegExpExecArray
RegExpMatchArray RequestInfo RequestInit Required ReturnType
"""
GENERATED_PREFIXES = ("__", "_$$")  # as in `__context`

_VALUES = set(f"{HELPERS} {KEYWORDS} {BROWSER_VALUES}".split())
_TYPES = set(f"{PRIMITIVE_TYPES} {LIBRARY_TYPES}".split())


def is_global_value(context: Context, word: str) -> bool:
    return word in _VALUES or word in globals_in(("builtin",)) or _is_shared_global(context, word)


def is_global_type(context: Context, word: str) -> bool:
    return word in _TYPES or _is_shared_global(context, word)


def _is_shared_global(context: Context, word: str) -> bool:
    """Whether a name can be a value and a type alike: a class, or what the settings declare."""
    is_class = word[0].isupper() and word in globals_in(("builtin", "browser"))
    is_configured = context.environment.globals.get(word, OFF) != OFF
    return is_class or is_configured or word.startswith(GENERATED_PREFIXES)
