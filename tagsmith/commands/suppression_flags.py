"""The flags of `tagsmith lint` that keep a file of suppressed errors."""

import os
from collections.abc import Collection

from lint import Rule
from lint.options import SettingError
from lint.settings.selection import rules_named
from tagsmith.commands.flags import Arguments, Flags
from tagsmith.errors import TagsmithError

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from tagsmith.files.suppressions import Suppressions

FILE_NAME = "eslint-suppressions.json"


def add_suppression_arguments(flags: Flags) -> None:
    add = flags.add_argument_group(f"old errors, which {FILE_NAME} lists").add_argument
    add("--suppress-all", action="store_true", help="accept every error that there is now")
    add("--suppress-rule", action="append", default=[], metavar="RULE", help="accept only these")
    add("--prune-suppressions", action="store_true", help="drop those that have been mended")
    add("--suppressions-location", metavar="FILE", help=f"default: {FILE_NAME}")
    add("--pass-on-unpruned-suppressions", action="store_true", help="do not mention those")


def suppressions_from(arguments: Arguments, rules: Collection[Rule]) -> "Suppressions | None":
    """The suppressions of a run. None if there is no such file, and none is to be made."""
    path = arguments.suppressions_location or FILE_NAME
    try:
        named = [rule for name in arguments.suppress_rule for rule in rules_named(name, rules)]
    except SettingError as error:
        raise TagsmithError(error.message) from None
    to_suppress = rules if arguments.suppress_all else named
    is_piped = "-" in arguments.paths or arguments.stdin or arguments.stdin_filepath is not None
    if (to_suppress or arguments.prune_suppressions) and (arguments.diff or is_piped):
        raise TagsmithError("Suppressions cannot be changed with --diff or with standard input")
    if not to_suppress and not os.path.exists(path):
        if arguments.suppressions_location:
            raise TagsmithError("There is no such file. --suppress-all makes it", path)
        return None

    from tagsmith.files.suppressions import Suppressions

    return Suppressions(path, rules, to_suppress, arguments.prune_suppressions)
