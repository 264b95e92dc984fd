"""Sorts a `package.json` as oxfmt does. The tables are what oxfmt 0.83 was seen to do."""

from collections.abc import Sequence

from fastlex.tree import Tree
from fastlex.view import SyntaxNode, root_of
from fmt.sorting.step import Replacement, Sorter

_FIELDS = """
    $schema name displayName version stableVersion gitHead private description categories keywords
    homepage bugs license author maintainers contributors repository funding sponsor qna publisher
    man style example examplestyle assets bin source directories workspaces binary files os cpu libc
    type sideEffects main module browser types typings typesVersions typeScriptVersion
    typesPublisherContentHash react-native svelte unpkg jsdelivr jsnext:main umd umd:main esm5 fesm5
    es2015 esm2015 fesm2015 es2020 esm2020 fesm2020 esnext imports exports publishConfig scripts
    betterScripts wireit dependencies devDependencies dependenciesMeta peerDependencies
    peerDependenciesMeta optionalDependencies bundledDependencies bundleDependencies resolutions
    overrides husky simple-git-hooks vite-staged lint-staged nano-staged pre-commit commitlint l10n
    contributes activationEvents extensionPack extensionDependencies extensionKind icon badges
    galleryBanner preview markdown napi flat config nodemonConfig browserify babel browserslist xo
    prettier eslintConfig eslintIgnore standard npmpkgjsonlint npmPackageJsonLintConfig
    npmpackagejsonlint release auto-changelog remarkConfig stylelint typedoc tshy size-limit ava
    jest jest-junit jest-stare mocha nyc c8 tap tsd typeCoverage oclif languageName preferGlobal
    devEngines engines engineStrict volta packageManager pnpm
"""
_TABLES = """
    bin binary dependencies devDependencies peerDependencies optionalDependencies resolutions
    overrides napi config remarkConfig jest engines auto-changelog tshy
"""
_TREES = """
    husky commitlint nodemonConfig browserify babel xo prettier eslintConfig standard stylelint
    typedoc ava mocha nyc c8 tsd oclif volta typeCoverage
"""
_LISTS = """
    categories keywords libc bundledDependencies bundleDependencies activationEvents extensionPack
    extensionDependencies extensionKind
"""
FIELDS, TREES, LISTS = _FIELDS.split(), _TREES.split(), _LISTS.split()
SCRIPTS = ("scripts", "betterScripts", "wireit")
# The objects whose own keys are sorted, each with the keys that come first.
FIRST_KEYS: dict[str, Sequence[str]] = {
    **dict.fromkeys(_TABLES.split(), ()),
    **dict.fromkeys(["repository", "funding", "sponsor"], ("type", "url")),
    "bugs": ("url", "email"),
    "author": ("name", "email", "url"),
    "directories": ("lib", "bin", "man", "doc", "example", "test"),
}
ENGINE_KEYS = ("name", "version", "onFail")
DEEPEST = 64  # levels that are sorted, so that no input exhausts the stack


class ManifestSorter(Sorter):
    subject = "fields"

    def __init__(self, sorts_scripts: bool) -> None:
        self._first_keys = FIRST_KEYS | dict.fromkeys(SCRIPTS if sorts_scripts else (), ())

    def edits(self, tree: Tree) -> list[Replacement]:
        manifest = root_of(tree).expression
        text = self._manifest(manifest, 0)
        return [] if text == _text(manifest) else [(manifest.start, manifest.end, text)]

    def inventory(self, tree: Tree) -> object:
        """Each value with the keys that lead to it. Under `exports` and its kin, the order too."""
        found, pending = [], [(root_of(tree).expression, "")]
        while pending:
            node, path = pending.pop()
            is_ordered = path in ("/exports", "/imports", "/typesVersions", "/files")
            inner = [(each.value, f"{path}/{_key(each)}") for each in node.properties]
            inner += [(each, f"{path}/") for each in node.elements]
            if inner and not is_ordered:
                pending += inner
            else:
                found.append((path, node.text))
        return sorted(found)

    def _manifest(self, node: SyntaxNode, depth: int) -> bytes:
        """Unknown fields go last, if any must move. oxfmt may have a place for one, so not else."""
        members = _members(node, depth)
        known = [FIELDS.index(key) for key in map(_key, members) if key in FIELDS]
        if known != sorted(known):
            members.sort(key=lambda each: (_key(each).startswith("_"), _rank(each, FIELDS)))
        return _rewritten(node, [_with_value(each, self._field(each, depth)) for each in members])

    def _field(self, member: SyntaxNode, depth: int) -> bytes:
        key, value = _key(member), member.value
        if key == "publishConfig":
            return self._manifest(value, depth + 1)
        if key == "devEngines":
            members = sorted(_members(value, 0), key=_key)
            return _rewritten(value, [_with_value(each, _engines(each.value)) for each in members])
        if key in LISTS and all(each.kind == "StringLiteral" for each in value.elements):
            names = sorted(value.elements, key=lambda each: each.text[1:-1])
            return _rewritten(value, list(map(_text, names)))
        if key in TREES:
            return _tree(value, depth)
        return _table(value, self._first_keys[key]) if key in self._first_keys else _text(value)


def _table(node: SyntaxNode, first_keys: Sequence[str]) -> bytes:
    members = sorted(_members(node, 0), key=lambda each: _rank(each, first_keys))
    return _rewritten(node, list(map(_text, members)))


def _tree(node: SyntaxNode, depth: int) -> bytes:
    members = sorted(_members(node, depth), key=_key)
    return _rewritten(node, [_with_value(each, _tree(each.value, depth + 1)) for each in members])


def _engines(node: SyntaxNode) -> bytes:
    if node.elements:
        return _rewritten(node, [_table(each, ENGINE_KEYS) for each in node.elements])
    return _table(node, ENGINE_KEYS)


def _members(node: SyntaxNode, depth: int) -> list[SyntaxNode]:
    """The properties of an object, unless it is too deep, or so large that it lacks nodes."""
    members = node.properties
    return members if depth < DEEPEST and all(each.key for each in members) else []


def _rank(member: SyntaxNode, first_keys: Sequence[str]) -> tuple[int, str]:
    key = _key(member)
    return first_keys.index(key) if key in first_keys else len(first_keys), key


def _key(member: SyntaxNode) -> str:
    return member.key.text.strip("\"'")


def _text(node: SyntaxNode) -> bytes:
    return node.tree.source[node.start : node.end]


def _with_value(member: SyntaxNode, value: bytes) -> bytes:
    return member.tree.source[member.start : member.value.start] + value


def _rewritten(node: SyntaxNode, entries: list[bytes]) -> bytes:
    """An object or an array, with these texts in the places of its entries."""
    source, pieces, position = node.tree.source, [], node.start
    for slot, entry in zip(node.properties or node.elements, entries, strict=False):
        pieces += [source[position : slot.start], entry]
        position = slot.end
    return b"".join([*pieces, source[position : node.end]])
