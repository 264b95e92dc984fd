"""ESLint's flags for `tagsmith lint`, so that a script needs only the tool's name changed."""

from lint.options import SettingError
from lint.settings.setting import ERROR, severity_of
from tagsmith.commands.arguments import add_idle_arguments, add_lookup_arguments
from tagsmith.commands.flags import HIDDEN, NEGATABLE, BadValue, Flags

ESLINT_JSON = "eslint-json"
FORMATS = {
    **{name: name for name in ("text", "concise", "github", "sarif")},
    **dict.fromkeys(("stylish", "pretty", "codeframe"), "text"),
    **dict.fromkeys(("compact", "unix"), "concise"),
    **dict.fromkeys(("gha", "github-actions"), "github"),
    "@microsoft/sarif": "sarif",
    "json": ESLINT_JSON,
}


def add_eslint_arguments(flags: Flags) -> None:
    _add_reporting_arguments(flags)
    add = add_lookup_arguments(flags).add_argument
    add("-c", "--config", type=_settings_file, metavar="FILE", help="use this tagsmith.toml")
    add(
        "--no-config",
        "--no-config-lookup",
        "--no-eslintrc",
        dest="uses_config",
        action="store_false",
        help="look for no settings files",
    )
    add(
        "--ignore-pattern",
        action="append",
        dest="ignore_patterns",
        metavar="PATTERN",
        help="also ignore this, as a line of .gitignore would",
    )
    add("--no-ignore", dest="uses_ignores", action="store_false", help="use no ignore patterns")
    add(
        "--ext",
        action="extend",
        dest="extensions",
        type=lambda listed: [each.strip(" .") for each in listed.split(",")],
        metavar="EXTENSION,...",
        help="in folders, also take files with these extensions",
    )
    add_idle_arguments(flags, "--warn-ignored --no-warn-ignored", "--concurrency")


def _add_reporting_arguments(flags: Flags) -> None:
    add = flags.add_argument
    add(
        "-f",
        "--format",
        dest="output_format",
        default=HIDDEN,
        type=_format,
        metavar="NAME",
        help="like --output-format, with ESLint's names and ESLint's JSON",
    )
    add("-o", "--output-file", metavar="FILE", help="write the report there")
    add("--color", action=NEGATABLE, help="default: only in a terminal")
    add("--quiet", action="store_true", help="report errors only")
    add("--max-warnings", type=int, default=-1, metavar="N", help="exit 1 if there are more")
    add(
        "--report-unused-disable-directives",
        action="store_const",
        const=ERROR,
        dest="unused_directives",
        help="make an error of each comment that silences nothing",
    )
    add(
        "--report-unused-disable-directives-severity",
        dest="unused_directives",
        type=_severity,
        metavar="SEVERITY",
        help="the same, with off, warning or error",
    )


def _format(name: str) -> str:
    short = name.replace("eslint-formatter-", "")
    if short not in FORMATS:
        raise BadValue(f"there is no format {name!r}. Choose from {', '.join(FORMATS)}")
    return FORMATS[short]


def _severity(text: str) -> str:
    try:
        return severity_of("SEVERITY", int(text) if text.isdecimal() else text)
    except SettingError as error:
        raise BadValue(error.message) from None


def _settings_file(path: str) -> str:
    if not path.endswith(".toml"):
        from tagsmith.commands.advice import INIT

        raise BadValue(f"{path} is not tagsmith's. {INIT}, and leave this flag out")
    return path
