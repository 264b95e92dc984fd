"""What a tool's options come to: where each import belongs, and what stands between two."""

from fastlex.js.imports.modules import module_of
from fastlex.js.imports.names import sorted_names
from fastlex.view import SyntaxNode

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from fastlex.js.imports.runs import Item

Key = tuple[str | int, ...]

# How an import takes part. Others pass one that is fixed, and nothing passes a barrier.
# One that is fixed in its group moves to that group, and is passed there.
MOVES, FIXED_IN_GROUP, FIXED, BARRIER = range(4)
# What becomes of a comment between imports that has a blank line below it.
TRAVELS, JOINS_IMPORT, STAYS = range(3)
MOST_REMEMBERED = 1 << 15


class Place:
    """Where a declaration belongs. It depends on nothing but the declaration's text.

    `rank` starts with the number of the `group`. `text` has the names in order.
    """

    __slots__ = ("group", "module", "rank", "role", "text")

    def __init__(self, module: str, role: int, group: int, key: Key, text: bytes) -> None:
        self.module = module
        self.role = role
        self.group = group
        self.rank = (group, *key)
        self.text = text


class Order:
    """The choices that the sorter leaves open. Each tool has a subclass."""

    sorts_names = False
    keeps_header = False  # all comments above the first import stay, and not only the file's own
    loose_comments = TRAVELS
    ignored_role = MOVES  # of an import under `// prettier-ignore`

    def __init__(self) -> None:
        self.places: dict[bytes, Place] = {}  # by text, as a project repeats its imports

    def locate(self, declaration: SyntaxNode, module: str) -> tuple[int, int, Key]:
        """A declaration's role, the number of its group, and its key within the group."""
        raise NotImplementedError

    def name_key(self, specifier: SyntaxNode) -> Key:
        """The key of a name between braces, for an order that `sorts_names`."""
        raise NotImplementedError

    def separates(self, above: "Item", below: "Item") -> bool:
        """Whether a blank line stands between two neighbours, once they are sorted."""
        return above.place.group != below.place.group

    def place_of(self, declaration: SyntaxNode, text: bytes) -> Place:
        """Work out and remember the place of a declaration with this text."""
        module, tidy = module_of(declaration), text
        if self.sorts_names and (edit := sorted_names(declaration, self.name_key)):
            start, end = edit[0] - declaration.start, edit[1] - declaration.start
            tidy = text[:start] + edit[2] + text[end:]
        if len(self.places) > MOST_REMEMBERED:
            self.places.clear()
        place = self.places[text] = Place(module, *self.locate(declaration, module), tidy)
        return place


class WrittenOrder(Order):
    """The order that statements have, for reading them with their comments."""

    keeps_header = True

    def locate(self, declaration: SyntaxNode, module: str) -> tuple[int, int, Key]:
        return FIXED, 0, ()
