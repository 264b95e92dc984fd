"""Reads a command's arguments, in the spellings that Prettier and ESLint also accept."""

from argparse import ArgumentParser, Namespace

from tagsmith.reports.escaping import visible

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from typing import NoReturn

END_OF_FLAGS = "--"
TRUTHS = ("true", "false")


class CommandParser(ArgumentParser):
    def read(self, command: str, words: list[str]) -> Namespace:
        words = self._without_truths(words)
        arguments, left_over = self.parse_known_args(words)
        if not left_over:
            return arguments

        from tagsmith.commands.advice import advice_on

        if advice := advice_on(command, left_over):
            self.exit(2, f"{self.prog}: error: {advice}\n")
        return self.parse_intermixed_args(words)  # paths on both sides of a flag, or a mistake

    def error(self, message: str) -> "NoReturn":
        """A shell may have filled the arguments in from the names of files."""
        super().error(visible(message))

    def _without_truths(self, words: list[str]) -> list[str]:
        """`--use-tabs false` and `--use-tabs=false` become `--no-use-tabs`."""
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


def _opposite(flag: str) -> str:
    return flag.replace("--no-", "--", 1) if flag.startswith("--no-") else f"--no-{flag[2:]}"
