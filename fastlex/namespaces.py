"""How the scripts in a host see each other's names, and what its markup does with them.

A host gives each region of code a namespace. What the code declares at its top level goes into
that namespace. A name that it does not declare is looked up there, and then in each `outer` one.
The linter does the rest, so no rule needs to know a framework.
"""

from collections.abc import Container, Iterable


class Namespace:
    """The names that one or more regions have in common.

    The host fills in three sets, at once or as it walks its markup:

    - `declares`: names that exist with no declaration in code, as `event` does in a handler.
    - `reads`: names that the markup uses outside any region, as `<Card>` uses `Card`.
    - `assigns`: names that the markup writes to, as `bind:value` does.

    `unread` holds texts of code that nobody parses, such as a `javascript:` address. Each word
    in them may be read or assigned there. It is looked at once at most, so it may be a generator.

    `is_global` makes the names properties of `window`, as those of a classic script are.
    `is_open` says that any name may be declared out of sight, as a class's members are.
    `is_exposed` says that code out of sight may use any name that is declared here.
    `has_alternatives` says that not all of its scripts may run, so two may declare one name.
    `is_reactive` says that a compiler watches assignments, and gives `$:` and props a meaning.
    `sigil` is a prefix that reads the variable after it, as the `$` of `$store` does.

    These two also hold for the namespaces inside:

    `only_globals`, if given, are all the globals in reach. Any other free name is the host's.
    `assigns_contents` says that to assign an outer variable is to set what it holds, as of a ref.
    """

    def __init__(
        self,
        outer: "Namespace | None" = None,
        *,
        declares: Iterable[str] = (),
        reads: Iterable[str] = (),
        assigns: Iterable[str] = (),
        unread: Iterable[bytes] = (),
        is_global: bool = False,
        is_open: bool = False,
        is_exposed: bool = False,
        has_alternatives: bool = False,
        is_reactive: bool = False,
        sigil: str = "",
        only_globals: Container[str] | None = None,
        assigns_contents: bool = False,
    ) -> None:
        self.outer = outer
        self.inner: list[Namespace] = []
        if outer:
            outer.inner.append(self)
        self.declares = set(declares)
        self.reads = set(reads)
        self.assigns = set(assigns)
        self.unread = unread
        self.is_global = is_global
        self.is_open = is_open
        self.is_exposed = is_exposed
        self.has_alternatives = has_alternatives
        self.is_reactive = is_reactive
        self.sigil = sigil
        inherited = outer.only_globals if outer else None
        self.only_globals: Container[str] | None = only_globals or inherited
        self.assigns_contents: bool = assigns_contents or bool(outer and outer.assigns_contents)

    def outwards(self) -> "list[Namespace]":
        """This namespace and those around it, in the order in which a name is looked up."""
        chain = [self]
        while outer := chain[-1].outer:
            chain.append(outer)
        return chain

    def hides_global(self, name: str) -> bool:
        return self.only_globals is not None and name not in self.only_globals
