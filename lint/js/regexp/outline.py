"""What rules ask about a pattern. Each `start` and `end` counts characters of the pattern."""


class Character:
    """A character that the pattern matches, however it is written."""

    def __init__(self, code: int, start: int, end: int) -> None:
        self.code = code
        self.start = start
        self.end = end


class CharacterClass:
    """A class such as `[a-z_]`.

    `runs` are its stretches of neighbouring characters. Each end of a range belongs to one.
    """

    def __init__(self, start: int) -> None:
        self.start = self.end = start
        self.runs: list[list[Character]] = [[]]


class Group:
    """A group in parentheses.

    `head` is what follows the parenthesis, as `?<=` does. The whole pattern is a group too.
    """

    def __init__(self, start: int, outer: "Group | None" = None) -> None:
        self.start = self.end = start
        self.outer = outer
        self.head = ""
        self.name = ""
        self.bars: list[int] = []  # where its alternatives meet


class Backreference:
    """A reference to what a group has matched.

    `target` is a group's number or name, and `within` the innermost group around it.
    """

    def __init__(self, target: int | str, start: int, end: int, within: Group) -> None:
        self.target = target
        self.start = start
        self.end = end
        self.within = within


class Outline:
    def __init__(self) -> None:
        self.characters: list[Character] = []
        self.classes: list[CharacterClass] = []
        self.captures: list[Group] = []
        self.backreferences: list[Backreference] = []

    def targets_of(self, reference: Backreference) -> list[Group]:
        """The groups that a reference names. Those in different alternatives may share a name."""
        if isinstance(reference.target, int):
            return self.captures[reference.target - 1 : reference.target]
        return [group for group in self.captures if group.name == reference.target]
