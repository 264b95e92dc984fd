"""Which framework compiles a file, and what follows from that for hooks, keys, JSX and styles."""

from collections.abc import Iterable

from fastlex.view import SyntaxNode, comments_between
from lint.project import Project as Project  # which was released here

IMPORT_SOURCE_PRAGMA = "@jsxImportSource"

# How a framework tells one call of a hook from another.
BY_ORDER = "order"  # so every render must call the same hooks in the same order
BY_CALL_SITE = "call site"  # so a hook may be in a branch, but not in a plain loop
RUNS_ONCE = "once"  # a component's body never runs again, so any call is fine


class Framework:
    """A framework that compiles markup, and what it expects of the code.

    `packages` are the names that it is imported or installed under. `@name/` is a whole scope.

    `factories` are the variables that its elements call, where JSX compiles the classic way.
    `needs_keys` says whether the elements of an array need a `key`.
    `styles_parent` says whether a TSRX `<style>` reaches the element that holds it.
    """

    def __init__(
        self,
        name: str,
        packages: str,
        *,
        hooks: str = RUNS_ONCE,
        factories: str = "",
        needs_keys: bool = False,
        styles_parent: bool = False,
    ) -> None:
        self.name = name
        self.packages = packages.split()
        self.prefixes = tuple(f"{each.rstrip('/')}/" for each in self.packages)
        self.hooks = hooks
        self.factories = factories.split()
        self.needs_keys = needs_keys
        self.styles_parent = styles_parent

    def provides(self, specifier: str) -> bool:
        """Whether a module, such as `preact/hooks`, is part of this framework."""
        return f"{specifier}/".startswith(self.prefixes)

    def __repr__(self) -> str:
        return f"<Framework {self.name}>"


FRAMEWORKS = {
    framework.name: framework
    for framework in (
        Framework(
            "react",
            "react react-dom react-native next @tsrx/react @tsrx/vite-plugin-react",
            hooks=BY_ORDER,
            factories="React",
            needs_keys=True,
        ),
        Framework(
            "preact",
            "preact @preact/preset-vite @tsrx/preact @tsrx/vite-plugin-preact",
            hooks=BY_ORDER,
            factories="h Fragment React preact Preact createElement",
            needs_keys=True,
        ),
        Framework("hono", "hono/jsx", hooks=BY_ORDER, factories="jsx Fragment"),
        Framework("octane", "octane @octanejs/", hooks=BY_CALL_SITE, styles_parent=True),
        Framework("ripple", "ripple @ripple-ts/ @tsrx/ripple", styles_parent=True),
        Framework("solid", "solid-js @solidjs/ @tsrx/solid @tsrx/vite-plugin-solid"),
        Framework(
            "vue", "vue @tsrx/vue @tsrx/vite-plugin-vue", factories="h Fragment", needs_keys=True
        ),
        Framework("qwik", "@builder.io/qwik @qwik.dev/", factories="h Fragment", needs_keys=True),
        Framework("stencil", "@stencil/core", factories="h Fragment"),
        Framework("inferno", "inferno", factories="Inferno createElement Fragment"),
        Framework("mithril", "mithril", factories="m"),
        Framework("astro", ""),  # which compiles its own files, and leaves JSX to another
    )
}
_ALL_PREFIXES = tuple(prefix for each in FRAMEWORKS.values() for prefix in each.prefixes)


def framework_of(root: SyntaxNode, project: Project) -> Framework | None:
    """The framework that compiles a file. None if that is unknown, as when several are named.

    Astro compiles its own files. For others a setting decides, or else the first of these that
    names just one framework: a `@jsxImportSource` comment, the file's imports, `jsxImportSource`,
    and `package.json`.
    """
    if root.tree.dialect == "astro":
        return FRAMEWORKS["astro"]
    if project.framework:
        return FRAMEWORKS[project.framework]
    return (
        _only_one_among(_import_source_pragmas(root))
        or _only_one_among(_imported_modules(root))
        or _only_one_among([str(project.compiler_option("jsxImportSource"))])
        or _only_one_among(project.dependencies())
    )


def _only_one_among(specifiers: Iterable[str]) -> Framework | None:
    known = (name for name in specifiers if f"{name}/".startswith(_ALL_PREFIXES))
    found = {each for name in known for each in FRAMEWORKS.values() if each.provides(name)}
    return found.pop() if len(found) == 1 else None


def _import_source_pragmas(root: SyntaxNode) -> list[str]:
    source = root.tree.source
    if IMPORT_SOURCE_PRAGMA.encode() not in source:
        return []
    comments = comments_between(root.tree, 0, len(source))
    rests = [comment.text.partition(IMPORT_SOURCE_PRAGMA)[2] for comment in comments]
    return [word for rest in rests for word in rest.removesuffix("*/").split()[:1]]


def _imported_modules(root: SyntaxNode) -> list[str]:
    """The specifiers of the modules that a file imports for their values.

    `import type` is left out: a port of a React library may still borrow React's types.
    """
    return [
        statement.source.text[1:-1]
        for statement in root.statements
        if statement.kind == "ImportDeclaration" and not statement.type_only
    ]
