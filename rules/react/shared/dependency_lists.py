"""Compares the values that a callback uses with those that its hook lists, as dotted paths."""

from collections.abc import Collection, Iterator


class Comparison:
    """The paths that a list lacks, repeats or does not need. Listing `a` covers `a.b`.

    `tolerated` paths may be listed without need, as an effect's may, to run it again.
    """

    def __init__(
        self,
        used: Collection[str],
        stable: Collection[str],
        listed: list[str],
        tolerated: Collection[str] = (),
    ) -> None:
        covered = {*listed, *stable}
        known = covered.union(used)
        self.missing = [
            path for path in used if path not in covered and not _has_owner_among(path, known)
        ]
        self.unneeded: list[str] = []
        self.repeated: list[str] = []
        kept: dict[str, None] = {}
        holding_uses = {owner for path in used for owner in (*_owners_of(path), path)}
        for path in listed:
            is_needed = path in holding_uses and not _has_owner_among(path, known)
            if not is_needed and path not in tolerated:
                self.unneeded.append(path)
            elif path not in kept:
                kept[path] = None
            elif is_needed:
                self.repeated.append(path)
        self.kept = list(kept)

    @property
    def has_problems(self) -> bool:
        return bool(self.missing or self.unneeded or self.repeated)


def _has_owner_among(path: str, paths: set[str]) -> bool:
    return not paths.isdisjoint(_owners_of(path))


def _owners_of(path: str) -> Iterator[str]:
    """The shorter paths that a path starts with: `a.b` and `a`, for `a.b.c`."""
    while path := path.rpartition(".")[0]:
        yield path
