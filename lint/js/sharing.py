"""Pairs the names that one script of a file uses with the variables that another declares.

Each script has scopes of its own. Its host says how they relate, with `fastlex.namespaces`.
"""

import re
from collections.abc import Iterable, Iterator
from functools import cached_property

from fastlex.namespaces import Namespace
from fastlex.view import SyntaxNode
from lint.context import Context, per_file
from lint.guests import members_of
from lint.js.analysis import scopes_of
from lint.js.scopes import Variable

WORD = rb"[\w$\x80-\xff]+"
REPEATABLE = ("Var", "Function")
MERGING = ("Enum", "Interface", "Namespace", "Overload", "Type")
MARKUP = None  # in place of a script, as the user of a name


class SharedName:
    """A name in a namespace: the scripts that declare it, and those that read and assign it."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.variables: dict[Context, Variable] = {}  # in the order of the source
        self.readers: set[Context | None] = set()
        self.writers: set[Context | None] = set()


class Sharing:
    """The names of all the scripts that have a namespace in one file."""

    def __init__(self, scripts: list[Context]) -> None:
        self._scripts = [(each, each.namespace) for each in scripts if each.namespace]
        self._names: dict[tuple[Namespace, str], SharedName] = {}
        # By namespace, the words of its scripts that do not parse, which may declare any of them
        self._unparsed: dict[Namespace, set[str]] = {}
        self._has_noted_uses = False
        for script, namespace in self._scripts:
            self._declare(script, namespace)

    @property
    def scripts(self) -> list[Context]:
        return [script for script, _ in self._scripts]

    @cached_property
    def globals_read(self) -> set[str]:
        """The names that any of the scripts reads without declaring them."""
        return {
            reference.identifier.word
            for script in self.scripts
            for reference in scopes_of(script).references_in(script.root, unresolved=True)
            if reference.is_read
        }

    def find(self, namespace: Namespace, name: str) -> SharedName | None:
        """What a name means in a namespace, if a script or the host declares it."""
        for each in namespace.outwards():
            for spelling in (name, name.removeprefix(each.sigil)):
                if spelling in each.declares:
                    return self._names.setdefault((each, spelling), SharedName(spelling))
                if shared := self._names.get((each, spelling)):
                    return shared
        return None

    def may_declare(self, namespace: Namespace, name: str) -> bool:
        """Whether a name that no script in sight declares may be declared out of sight."""
        chain = namespace.outwards()
        return any(each.is_open or name in self._unparsed.get(each, ()) for each in chain)

    def with_uses(self, namespace: Namespace, name: str) -> SharedName | None:
        """What a name means in a namespace, with its `readers` and `writers` filled in."""
        if not self._has_noted_uses:
            self._note_uses()
            self._has_noted_uses = True
        return self.find(namespace, name)

    def _declare(self, script: Context, namespace: Namespace) -> None:
        if script.tree.has_syntax_errors:
            self._unparsed.setdefault(namespace, set()).update(_words_in([script.source]))
            return
        if script.region and script.region.snippets and script.tree.problems:
            bodies = (snippet.body for snippet in script.root.children)
            texts = (script.source[body.start : body.end] for body in bodies)
            self._unparsed.setdefault(namespace, set()).update(_words_in(texts))
        for variable in scopes_of(script).variables():
            if not variable.scope.outer:
                key = namespace, variable.name
                shared = self._names.setdefault(key, SharedName(variable.name))
                shared.variables[script] = variable

    def _note_uses(self) -> None:
        for shared in self._names.values():
            for script, variable in shared.variables.items():
                shared.readers.update(script for each in variable.references if each.is_read)
                shared.writers.update(script for each in variable.references if each.is_write)
        for script, namespace in self._scripts:
            if not script.tree.has_syntax_errors:
                self._note_free_names(script, namespace)
        pending = list({namespace.outwards()[-1] for _, namespace in self._scripts})
        for namespace in pending:
            pending += namespace.inner
            words = _words_in(namespace.unread) | self._unparsed.get(namespace, set())
            for shared in self._all_found(namespace, namespace.reads | words):
                shared.readers.add(MARKUP)
            for shared in self._all_found(namespace, namespace.assigns | words):
                shared.writers.add(MARKUP)

    def _note_free_names(self, script: Context, namespace: Namespace) -> None:
        """Note a script's uses of others' names. `$store = 1` only reads `store`."""
        writes_also_read = namespace.assigns_contents
        for reference in scopes_of(script).references_in(script.root, unresolved=True):
            name = reference.identifier.word
            if shared := self.find(namespace, name):
                has_sigil = shared.name != name
                if reference.is_read or has_sigil or writes_also_read:
                    shared.readers.add(MARKUP if has_sigil else script)
                if reference.is_write and not has_sigil:
                    shared.writers.add(script)

    def _all_found(self, namespace: Namespace, names: Iterable[str]) -> Iterable[SharedName]:
        return filter(None, (self.find(namespace, name) for name in names))


def sharing_of(context: Context) -> Sharing:
    return _sharing_in(context.document)


@per_file
def _sharing_in(document: Context) -> Sharing:
    scripts = [each for each in members_of(document) if each.tree.language == "js"]
    return Sharing(scripts)


def assignments_to_others(context: Context, *kinds: str) -> list[SyntaxNode]:
    """The names by which a script assigns to what others declare only as one of some kinds."""
    namespace = context.namespace
    found: list[SyntaxNode] = []
    if namespace and namespace.assigns_contents:
        return found
    for reference in scopes_of(context).references_in(context.root, unresolved=True):
        name = reference.identifier.word
        shared = reference.is_write and namespace and sharing_of(context).find(namespace, name)
        variables = shared.variables.values() if shared and shared.name == name else ()
        if variables and all(each.declarations[0].kind in kinds for each in variables):
            found.append(reference.identifier)
    return found


def redeclarations(context: Context) -> Iterator[tuple[Variable, bool]]:
    """Each variable that an earlier script declares too, and whether that is a syntax error."""
    namespace = context.namespace
    if not namespace or namespace.has_alternatives:
        return
    for variable in scopes_of(context).variables():
        shared = not variable.scope.outer and sharing_of(context).find(namespace, variable.name)
        first = next(iter(shared.variables.values()), variable) if shared else variable
        if first.declarations[0].identifier != variable.declarations[0].identifier:
            kinds = {first.declarations[0].kind, variable.declarations[0].kind}
            if kinds.isdisjoint(MERGING):
                yield variable, not kinds.issubset(REPEATABLE)


def _words_in(texts: Iterable[bytes]) -> set[str]:
    return {word.decode(errors="replace") for text in texts for word in re.findall(WORD, text)}
