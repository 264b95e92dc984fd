"""`tagsmith lint`."""

import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections import Counter

from lint.linter import RuleError
from lint.options import SettingError
from lint.setting import ERROR, severity_of
from tagsmith.commands.arguments import add_file_arguments, add_plugin_argument, batch_from
from tagsmith.commands.summaries import counted, failure_annotations
from tagsmith.errors import FAILED, FINE, FOUND, TagsmithError
from tagsmith.files.discovery import Target
from tagsmith.files.reading import Source
from tagsmith.linting import Linters, fix_text, lint_text
from tagsmith.reports.diffs import unified_diff
from tagsmith.reports.frames import position_of
from tagsmith.reports.lines import as_concise, as_github, as_text, wants_colour
from tagsmith.reports.records import Lines, Record
from tagsmith.settings.plugins import available_rules
from tagsmith.settings.projects import Projects
from tagsmith.workers.batch import Batch

DOCUMENT_FORMATS = ("json", "sarif")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--fix", action="store_true", help="make the fixes that keep behaviour")
    parser.add_argument(
        "--unsafe-fixes", action="store_true", help="with --fix or --diff, make the other fixes too"
    )
    parser.add_argument("--diff", action="store_true", help="write nothing, and print the fixes")
    for flag, summary in ("--select", "run only these"), ("--ignore", "do not run these"):
        parser.add_argument(
            flag,
            action="extend",
            default=[],
            type=lambda names: names.replace(",", " ").split(),
            metavar="RULE,...",
            help=f"{summary} rules or groups",
        )
    parser.add_argument(
        "--output-format",
        choices=("text", "concise", "json", "github", "sarif"),
        default="text",
        help="default: text",
    )
    parser.add_argument(
        "--report-unused-disable-directives",
        action="store_const",
        const=ERROR,
        dest="unused_directives",
        help="make an error of each comment that silences nothing",
    )
    parser.add_argument(
        "--report-unused-disable-directives-severity",
        type=_severity,
        dest="unused_directives",
        metavar="SEVERITY",
        help="the same, with off, warning or error",
    )
    add_plugin_argument(parser)
    add_file_arguments(parser)


def _severity(text: str) -> str:
    try:
        return severity_of("SEVERITY", int(text) if text.isdecimal() else text)
    except SettingError as error:
        raise ArgumentTypeError(error.message) from None


def run(arguments: Namespace) -> int:
    batch = batch_from(arguments)
    job = _Job(arguments)
    # Fixed text that is piped takes standard output for itself.
    pipes_text = batch.is_piped and job.writes
    stream = sys.stderr if pipes_text else sys.stdout
    if pipes_text:
        batch.echo_ignored_input()
    tally: Counter[str] = Counter()
    records: list[Record] = []
    for _, result in batch.run(job):
        sys.stdout.buffer.write(result.output)
        stream.write(result.report)
        records += result.records
        tally.update(result.tally)
    stream.write(_closing_report(arguments, records, batch))
    if arguments.output_format not in DOCUMENT_FORMATS and not batch.is_piped:
        sys.stdout.flush()
        print(_summary(tally, len(batch.failures), job), file=sys.stderr)
    found = tally["error"] or (arguments.diff and tally["fixed"])
    return FAILED if batch.failures else FOUND if found else FINE


class _Result:
    """What one file adds to the run: a diff or fixed text, and its findings in some form."""

    def __init__(self) -> None:
        self.output = b""
        self.report = ""
        self.records: list[Record] = []
        self.tally = {"file": 1, "fixed": 0, "error": 0, "warning": 0, "safe": 0, "unsafe": 0}


class _Job:
    """Lints one file, perhaps in another process."""

    def __init__(self, arguments: Namespace) -> None:
        self.arguments = arguments
        self.writes = arguments.fix and not arguments.diff
        self._colour = wants_colour()
        rules = available_rules(tuple(arguments.plugins))
        self._linters = Linters(rules, arguments.select, arguments.ignore)
        self._projects = Projects()

    def __reduce__(self) -> tuple[type["_Job"], tuple[Namespace]]:
        return _Job, (self.arguments,)

    def __call__(self, target: Target, source: Source) -> _Result:
        try:
            return self._lint(target, source)
        except RuleError as error:
            place = position_of(source.text, error.offset)
            raise TagsmithError(error.message, target.path, *place) from None

    def _lint(self, target: Target, source: Source) -> _Result:
        result, text, unsafe = _Result(), source.text, self.arguments.unsafe_fixes
        project = self._projects.around(target.path, target.settings.framework)
        linter = self._linters.for_settings(target.settings, target.dialect).within(project)
        if self.arguments.fix or self.arguments.diff:
            text, findings, result.tally["fixed"] = fix_text(text, target.dialect, linter, unsafe)
            result.output = self._deliver(source, text)
        else:
            findings = lint_text(text, target.dialect, linter)
        for finding in findings:
            if finding.too_deep:  # not a fault of the file, which went unchecked
                raise TagsmithError(finding.message, target.path, *position_of(text, finding.start))
            result.tally[finding.severity] += 1
            if finding.fix:
                result.tally["safe" if finding.fix.safe else "unsafe"] += 1
        if findings and not self.arguments.diff:
            lines = Lines(text)
            records = [Record(target.path, lines, finding, unsafe) for finding in findings]
            if self.arguments.output_format in DOCUMENT_FORMATS:
                result.records = records
            else:
                result.report = "".join(self._render(record, lines) for record in records)
        return result

    def _deliver(self, source: Source, text: bytes) -> bytes:
        if self.arguments.diff:
            return unified_diff(source.path, source.text, text)
        if source.is_piped:
            return source.encode(text)
        if text != source.text:
            from tagsmith.files.writing import write_source

            write_source(source, text)
        return b""

    def _render(self, record: Record, lines: Lines) -> str:
        if self.arguments.output_format == "github":
            return as_github(record)
        if self.arguments.output_format == "concise":
            return as_concise(record, self._colour)
        return as_text(record, lines, self._colour)


def _closing_report(arguments: Namespace, records: list[Record], batch: Batch) -> str:
    if arguments.output_format == "github":
        return failure_annotations(batch)
    if arguments.output_format not in DOCUMENT_FORMATS or arguments.diff:
        return ""

    from tagsmith.reports.documents import as_json, as_sarif

    if arguments.output_format == "json":
        return as_json(records)
    return as_sarif(records, available_rules(tuple(arguments.plugins)), batch.failures.values())


def _summary(tally: Counter[str], failures: int, job: _Job) -> str:
    if not tally["file"] and failures:
        return "No file could be linted"
    if not tally["file"]:
        return "No files to lint: they are ignored, or of other languages"
    found = [
        counted(tally[severity], severity) for severity in ("error", "warning") if tally[severity]
    ]
    parts = [f"{' and '.join(found) or 'No problems'} in {counted(tally['file'], 'file')}"]
    notes = [
        (tally["fixed"], "fixed" if job.writes else "would be fixed"),
        (tally["safe"], "fixable with --fix"),
        (tally["unsafe"], "fixable with --fix --unsafe-fixes"),
        (failures, "failed"),
    ]
    return ", ".join(parts + [f"{count} {note}" for count, note in notes if count])
