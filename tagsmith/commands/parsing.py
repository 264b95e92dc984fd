"""Reads a command's arguments, in the spellings that Prettier and ESLint also accept."""

import argparse
from collections.abc import Callable
from functools import partial, wraps

from tagsmith import __version__
from tagsmith.commands.flags import HIDDEN, NEGATABLE, Arguments, BadValue, Flags
from tagsmith.reports.escaping import visible

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from typing import Any, NoReturn

END_OF_FLAGS = "--"
TRUTHS = ("true", "false")
HELP_LAYOUT = partial(argparse.HelpFormatter, width=80, max_help_position=30)


def command_in(words: list[str], commands: dict[str, str]) -> str:
    """The command that the arguments name. Answers `--help`, `--version` and mistakes itself."""
    parser = argparse.ArgumentParser(
        prog="tagsmith", description="Format and lint markup inside code."
    )
    parser.add_argument("-V", "--version", action="version", version=f"tagsmith {__version__}")
    choices = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for name, summary in commands.items():
        choices.add_parser(name, help=summary)
    return str(parser.parse_args(words).command)


class CommandParser(argparse.ArgumentParser):
    def __init__(self, command: str, summary: str, flags: Flags) -> None:
        super().__init__(
            prog=f"tagsmith {command}",
            description=f"{summary[0].upper()}{summary[1:]}.",
            formatter_class=HELP_LAYOUT,
            allow_abbrev=False,
        )
        self._command = command
        groups: dict[Flags, Any] = {flags: self}
        for flag in flags.declared:
            if flag.group not in groups:
                groups[flag.group] = self._group_like(flag.group)
            groups[flag.group].add_argument(*flag.names, **_for_argparse(flag.details))

    def _group_like(self, group: Flags) -> object:
        if group.is_exclusive:
            return self.add_mutually_exclusive_group()
        return self.add_argument_group(group.title)

    def read(self, words: list[str]) -> Arguments:
        return Arguments(**vars(self._parsed(words)))

    def _parsed(self, words: list[str]) -> argparse.Namespace:
        words = self._without_truths(words)
        arguments, left_over = self.parse_known_args(words)
        if not left_over:
            return arguments

        from tagsmith.commands.advice import advice_on

        if advice := advice_on(self._command, left_over):
            self.exit(2, f"{self.prog}: error: {advice}\n")
        return self.parse_intermixed_args(words)  # paths on both sides of a flag, or a mistake

    def error(self, message: str) -> "NoReturn":
        """Print a mistake and exit. It is escaped, since the arguments may be names of files."""
        self.exit(2, f"{self.prog}: error: {visible(message)}\nSee `{self.prog} --help`\n")

    def _without_truths(self, words: list[str]) -> list[str]:
        """Rewrite `--use-tabs false` and `--use-tabs=false` as `--no-use-tabs`, and the like."""
        plain, pending = [], words[::-1]
        while pending and pending[-1] != END_OF_FLAGS:
            word = pending.pop()
            flag, _, truth = word.partition("=")
            action = self._option_string_actions.get(flag)
            if not action or action.nargs != 0:
                plain.append(word)
                continue
            if not truth and pending and pending[-1] in TRUTHS:
                truth = pending.pop()
            if truth != "false":
                plain.append(flag if truth == "true" else word)
            elif (opposite := _opposite(flag)) in self._option_string_actions:
                plain.append(opposite)
        return plain + pending[::-1]


def _for_argparse(details: "dict[str, Any]") -> "dict[str, Any]":
    details = {key: argparse.SUPPRESS if each is HIDDEN else each for key, each in details.items()}
    if details.get("action") == NEGATABLE:
        details["action"] = argparse.BooleanOptionalAction
    if "type" in details:
        details["type"] = _with_own_message(details["type"])
    return details


def _with_own_message(convert: Callable[[str], object]) -> Callable[[str], object]:
    @wraps(convert, updated=())
    def converted(word: str) -> object:
        try:
            return convert(word)
        except BadValue as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return converted


def _opposite(flag: str) -> str:
    return flag.replace("--no-", "--", 1) if flag.startswith("--no-") else f"--no-{flag[2:]}"
