"""Turns the paths on the command line into the files to work on."""

import errno
import os
from collections.abc import Iterator

from fastlex.releases import FIRST
from tagsmith.dialects import PYTHON, dialect_of
from tagsmith.errors import TagsmithError
from tagsmith.files import bundles, languages
from tagsmith.files.choices import LINT
from tagsmith.files.folders import VERSION_CONTROL, Folder
from tagsmith.files.patterns import Negations, PathPattern, alternatives_of, is_negation, is_pattern
from tagsmith.settings.resolving import Resolver
from tagsmith.settings.values import Settings

VIRTUAL_ENVIRONMENT_MARK = "pyvenv.cfg"
BUNDLES_SINCE = 3  # the release from which `lint` takes Lightning's markup unasked

# Why a file is passed over.
IGNORED, NOT_ASKED_FOR, UNSUPPORTED, UNKNOWN, UNMATCHED = range(5)


class Target:
    """A file to work on. `dialect` is a key of `fastlex.languages.DIALECTS`, or `PYTHON`.

    `since` is the release whose walk first took such a file under these settings.
    """

    __slots__ = ("dialect", "path", "settings", "since")

    def __init__(self, path: str, dialect: str, settings: Settings, since: int = FIRST) -> None:
        self.path = path
        self.dialect = dialect
        self.settings = settings
        self.since = since


class Skip:
    """Something that the run passes over. `what` is its language, or else its path or pattern."""

    __slots__ = ("path", "reason", "what")

    def __init__(self, reason: int, path: str, language: str | None = None) -> None:
        self.reason = reason
        self.path = path
        self.what = language or path


Found = Iterator[Target | Skip | TagsmithError]


def find_targets(arguments: list[str], resolver: Resolver) -> Found:
    """Yield each file once, however many of the arguments lead to it."""
    negations = Negations(list(filter(is_negation, arguments)))
    paths = [each for each in arguments if not is_negation(each)] or [os.curdir]
    search = _Search(resolver, negations)
    may_repeat = len(paths) > 1 or "{" in paths[0]
    taken, skips = set(), {}
    for path in paths:
        for found in search.expand(path):
            if isinstance(found, TagsmithError) or not may_repeat:
                yield found
            elif isinstance(found, Skip):
                skips[os.path.realpath(found.path)] = found
            elif (real_path := os.path.realpath(found.path)) not in taken:
                taken.add(real_path)
                yield found
    yield from (skip for real_path, skip in skips.items() if real_path not in taken)


def named_target(path: str, resolver: Resolver) -> Target:
    """The target for a file that need not exist, whether or not it is ignored."""
    found = _target_or_skip(path, resolver.settings_for(*resolver.locate(path)))
    if isinstance(found, Skip):
        raise _refusal_of(found)
    return found


def given_file(path: str, resolver: Resolver) -> Target | Skip:
    """The target for a file that is named, or a skip if its language is one that we lack.

    A hook names files by their extension, and cannot know which `parser` the settings give one.
    """
    found = _target_or_skip(path, resolver.settings_for(*resolver.locate(path)))
    if isinstance(found, Skip) and not (resolver.folders.lookup.allows_unknown or dialect_of(path)):
        raise _refusal_of(found)
    return found


def _target_or_skip(path: str, settings: Settings) -> Target | Skip:
    if dialect := languages.dialect_for(path, settings) or languages.dialect_of_script(path):
        return Target(path, dialect, settings)
    language = languages.unsupported_language(path, settings.parser)
    return Skip(UNSUPPORTED if language else UNKNOWN, path, language)


def _refusal_of(skip: Skip) -> TagsmithError:
    if skip.reason == UNSUPPORTED:
        return TagsmithError(f"tagsmith does not read {skip.what} files", skip.path)
    return TagsmithError("Cannot tell the language from the name. Pass --dialect", skip.path)


class _Search:
    def __init__(self, resolver: Resolver, negations: Negations) -> None:
        self._resolver = resolver
        self._lookup = resolver.folders.lookup
        self._negations = negations

    def expand(self, path: str) -> Found:
        try:
            if os.path.isdir(path):
                yield from self._folder(os.path.normpath(path), None)
            elif os.path.lexists(path):
                yield self._named(path)
            elif is_pattern(path):
                yield from self._matching(path)
            else:
                yield self._unmatched("There is no such file or folder", path)
        except TagsmithError as error:
            yield error

    def _named(self, path: str) -> Target | Skip:
        if self._resolver.is_ignored(path) or self._negations.cover(path):
            return Skip(IGNORED, path)
        return given_file(path, self._resolver)

    def _matching(self, argument: str) -> Found:
        """Yield the files that match a pattern.

        One that matches only ignored files is no mistake.
        """
        patterns = [PathPattern(each) for each in alternatives_of(argument)]
        patterns = [each for each in patterns if os.path.isdir(each.top)]
        found = [each for pattern in patterns for each in self._folder(pattern.top, pattern)]
        skips = [each for each in found if isinstance(each, Skip)]
        if len(skips) < len(found) or (self._lookup.allows_unknown and skips):
            yield from found
        elif any(self._matches_ignored_file(pattern) for pattern in patterns):
            yield Skip(IGNORED, argument)
        else:
            yield self._unmatched("No file of a known language matches", argument)

    def _matches_ignored_file(self, pattern: PathPattern) -> bool:
        for folder, _, names in os.walk(pattern.top):
            for name in names:
                path = os.path.normpath(os.path.join(folder, name))
                if pattern.matches(path) and (
                    self._resolver.is_ignored(path) or self._negations.cover(path)
                ):
                    return True
        return False

    def _unmatched(self, message: str, path: str) -> Skip | TagsmithError:
        if self._lookup.allows_unmatched:
            return Skip(UNMATCHED, path)
        return TagsmithError(message, path)

    def _folder(self, top: str, pattern: PathPattern | None) -> Found:
        """Walk a folder. Its files come before its folders, each in order of name."""
        if self._resolver.folders.at(os.path.abspath(top)).is_ignored or self._negations.cover(top):
            yield Skip(IGNORED, top)
            return
        pending = [(top, os.path.abspath(top))]
        entered: list[tuple[int, str]] = []  # each is left when `pending` is that short again
        while pending:
            while entered and entered[-1][0] >= len(pending):
                self._resolver.folders.forget(entered.pop()[1])
            path, absolute_path = pending.pop()
            entered.append((len(pending), absolute_path))
            subfolders: list[str] = []
            try:
                entries = {entry.name: entry for entry in os.scandir(path)}
                if VIRTUAL_ENVIRONMENT_MARK not in entries or path == top:
                    folder = self._resolver.folders.at(absolute_path)
                    yield from self._entries(folder, path, entries, pattern, subfolders)
            except OSError as error:
                yield TagsmithError(f"Cannot read the folder: {error.strerror}", path)
            except TagsmithError as error:
                yield error
            for subfolder in reversed(subfolders):
                name = subfolder.rpartition(os.sep)[2]
                pending.append((subfolder, absolute_path.rstrip(os.sep) + os.sep + name))

    def _entries(
        self,
        folder: Folder,
        path: str,
        entries: dict[str, os.DirEntry[str]],
        pattern: PathPattern | None,
        subfolders: list[str],
    ) -> Found:
        folder.take_listing(entries)
        prefix = "" if path == os.curdir else os.path.join(path, "")
        for name, entry in sorted(entries.items()):
            path = prefix + name
            if not entry.is_dir(follow_symlinks=False):
                is_wanted = not pattern or pattern.matches(path)
                if is_wanted and (found := self._file(entry, path, folder, bool(pattern))):
                    yield found
            elif name in VERSION_CONTROL:
                continue
            elif folder.ignores(name, is_folder=True) or self._negations.cover(path):
                yield Skip(IGNORED, path)
            elif not pattern or pattern.reaches_into(path):
                subfolders.append(path)

    def _file(
        self, entry: os.DirEntry[str], path: str, folder: Folder, is_matched: bool
    ) -> Target | Skip | TagsmithError | None:
        """What a walk makes of one file: a target, a skip, an error, or nothing worth a word.

        A symlink is not followed: its file is either in the walk too, or someone else's.
        """
        name = entry.name
        own = dialect_of(name)
        if own == PYTHON and not _holds_markup(path):
            return None
        if not (own or is_matched or self._may_have_a_language(path, folder, name)):
            return None
        if folder.ignores(name, is_folder=False) or self._negations.cover(path):
            return Skip(IGNORED, path)
        # Reading reports a loop.
        if not (entry.is_file(follow_symlinks=False) or _is_symlink_loop(path)):
            return None
        try:
            if own != PYTHON and languages.is_optional(own):
                return self._optional_file(path, folder, name, is_matched)
            settings = self._resolver.settings_for(folder, name)
            return Target(path, languages.dialect_for(name, settings) or "", settings)
        except TagsmithError as error:
            return error

    def _may_have_a_language(self, path: str, folder: Folder, name: str) -> bool:
        return bool(
            name.endswith(languages.UNSUPPORTED_ENDINGS)
            or bundles.lightning_dialect(path)
            or self._has_extra_extension(name)
            or self._resolver.assigns_dialect(folder, name)
            or self._resolver.assigns_parser(folder, name)
            or languages.dialect_of_script(path)
        )

    def _optional_file(
        self, path: str, folder: Folder, name: str, is_matched: bool
    ) -> Target | Skip | None:
        """What a walk makes of a file that it takes only if settings or flags ask for it."""
        resolver = self._resolver
        is_extra = self._has_extra_extension(name)
        is_assigned = resolver.assigns_dialect(folder, name)
        has_language = dialect_of(name) or self._may_have_a_language(path, folder, name)
        if not (is_assigned or is_extra or (has_language and resolver.suits_flags(name))):
            return Skip(UNKNOWN, path)
        settings = resolver.settings_for(folder, name)
        found = _target_or_skip(path, settings)
        if isinstance(found, Skip):
            is_script = is_extra and found.reason == UNKNOWN  # as ESLint reads it
            return Target(path, "js", settings) if is_script else found
        if is_extra or is_assigned:
            return found
        if found.dialect == "aura" and not settings.parser:  # Prettier would not know this file
            family = found.dialect
            if is_matched or family in (folder.choice.languages or ()):
                return self._unasked(found) or found
        elif is_matched or resolver.asks_for(folder, found.dialect, found.settings):
            return found
        else:
            family = languages.family_of(found.dialect)
        if bundles.is_in_bundle(path) and (target := self._unasked(found)):
            return target
        return Skip(NOT_ASKED_FOR, path, family) if folder.choice.languages is None else None

    def _unasked(self, markup: Target) -> Target | None:
        """The target for Lightning's markup that earlier releases passed over. None for `fmt`."""
        if self._resolver.folders.command != LINT:
            return None
        return Target(markup.path, markup.dialect, markup.settings, BUNDLES_SINCE)

    def _has_extra_extension(self, name: str) -> bool:
        return any(name.endswith(f".{extension}") for extension in self._lookup.extensions)


def _holds_markup(python_file: str) -> bool:
    from tagsmith.embedded.markers import is_worth_visiting

    return is_worth_visiting(python_file)


def _is_symlink_loop(path: str) -> bool:
    try:
        os.stat(path)
    except OSError as error:
        return error.errno == errno.ELOOP
    return False
