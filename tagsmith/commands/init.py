"""`tagsmith init`."""

import os
import sys

from tagsmith.commands.flags import Arguments, Flags
from tagsmith.errors import FINE, TagsmithError
from tagsmith.files.reading import read_bytes
from tagsmith.files.writing import write_file
from tagsmith.reports.escaping import visible
from tagsmith.settings import native
from tagsmith.switching.eslint.printed import Printed, fill_in
from tagsmith.switching.project import Project
from tagsmith.switching.report import report
from tagsmith.switching.survey import Survey
from tagsmith.switching.tables import lacking_rules, tables_of
from tagsmith.switching.writing import settings_text

FILE_NAME = "tagsmith.toml"


def add_arguments(flags: Flags) -> None:
    flags.add_argument("--force", action="store_true", help=f"replace an existing {FILE_NAME}")
    flags.add_argument(
        "--config", metavar="FILE", help="ESLint's settings file, if it has an unusual name"
    )
    flags.add_argument(
        "--printed-config",
        action="append",
        default=[],
        metavar="[FILE=]OUTPUT",
        help="the output of `eslint --print-config FILE`, or - for standard input, "
        "to fill in what cannot be evaluated; repeat it for other types of file",
    )


def run(arguments: Arguments) -> int:
    try:
        return _run(arguments)
    except RecursionError:
        raise TagsmithError("The settings are nested too deeply") from None


def _run(arguments: Arguments) -> int:
    outputs = list(map(_printed, arguments.printed_config))
    survey = Survey(Project("."), arguments.config)
    filled = set()
    for printed in outputs:
        plan = survey.plan_for(printed.subject)
        fill_in(plan, printed, is_first=plan not in filled)
        plan.has_linter = True
        filled.add(plan)
    texts = {}
    for plan in survey.plans:
        has_others = not plan.folder and any(each.has_linter for each in survey.plans)
        texts[plan.folder] = settings_text(plan, tables_of(plan), has_others)
        survey.gaps.rules |= dict.fromkeys(lacking_rules(plan))
    if not arguments.force:
        for folder in texts:
            _refuse_to_replace(folder)
    for folder, text in texts.items():
        write_file(folder + FILE_NAME, text.encode(errors="backslashreplace"))
    for plan in survey.plans:
        origin = f" from {', '.join(plan.sources)}" if plan.sources else ""
        print(visible(f"Wrote {plan.folder}{FILE_NAME}{origin}"))
    print(report(survey.gaps, is_filled_in=bool(outputs)), end="")
    return FINE


def _printed(argument: str) -> Printed:
    subject, _, name = argument.rpartition("=")
    text = sys.stdin.buffer.read() if name == "-" else read_bytes(name)
    subject = subject and os.path.relpath(subject).replace(os.sep, "/")
    return Printed(text, "standard input" if name == "-" else name, subject)


def _refuse_to_replace(folder: str) -> None:
    """Raise an error if a folder already has settings for tagsmith.

    A `tagsmith.toml` would also take the place of a table in `pyproject.toml`.
    """
    for name in native.FILE_NAMES:
        path = folder + name
        if os.path.lexists(path) and (name == FILE_NAME or b"[tool.tagsmith" in read_bytes(path)):
            raise TagsmithError("tagsmith already has settings. Pass --force to replace them", path)
