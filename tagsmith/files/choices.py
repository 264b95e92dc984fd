"""What the command line and `tagsmith.toml` say about which files a run takes."""

from collections.abc import Collection

from tagsmith.files.ignoring import IgnoreList

FMT, LINT = "fmt", "lint"
PRETTIER_IGNORE = ".prettierignore"
IGNORE_FILES = (".gitignore", PRETTIER_IGNORE)


class FileChoice:
    """The settings of one command. `languages` are the optional ones that a folder walk takes."""

    def __init__(self) -> None:
        self.excluded: list[IgnoreList] = []
        self.ignore_files: Collection[str] = IGNORE_FILES
        self.languages: Collection[str] | None = None


class Lookup:
    """The flags that change where files and their settings are looked for.

    The command line sets these by name. The defaults are those of a run without flags.
    """

    config: str | None = None  # the one settings file to use
    uses_config = True
    uses_editorconfig = True
    config_precedence = "cli-override"
    uses_ignores = True
    ignore_paths: Collection[str] = ()  # these replace the usual ignore files
    ignore_patterns: Collection[str] = ()
    extensions: Collection[str] = ()  # more for a folder walk to take, without their dots
    with_node_modules = False
    allows_unknown = False
    allows_unmatched = False
