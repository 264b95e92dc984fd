"""`tagsmith lint`."""

import io
import os
import sys
from collections import Counter
from collections.abc import Sequence

from fastlex.releases import CURRENT
from lint.findings import Finding
from lint.linter import RuleError
from lint.settings.setting import ERROR
from tagsmith.commands.arguments import add_file_arguments, add_plugin_argument, batch_from
from tagsmith.commands.eslint_flags import ESLINT_JSON, add_eslint_arguments
from tagsmith.commands.flags import Arguments, Flags
from tagsmith.commands.summaries import failure_annotations, print_summary
from tagsmith.commands.suppression_flags import add_suppression_arguments, suppressions_from
from tagsmith.errors import FAILED, FINE, FOUND, TagsmithError
from tagsmith.files.conflicts import refuse_conflicts
from tagsmith.files.discovery import Target
from tagsmith.files.disk import Disk
from tagsmith.files.reading import Source
from tagsmith.linting import Linters, fix_text, lint_text
from tagsmith.reports.diffs import unified_diff
from tagsmith.reports.frames import position_of
from tagsmith.reports.lines import as_concise, as_github, as_text, wants_colour
from tagsmith.reports.omissions import counted, scripts_passed_over, why_no_files
from tagsmith.reports.records import Lines, Record
from tagsmith.settings.plugins import available_rules
from tagsmith.settings.projects import Projects
from tagsmith.workers.batch import Batch
from tagsmith.workers.sharing import SharedDisk

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from tagsmith.files.suppressions import Verdict
    from tagsmith.reports.statistics import Kind

DOCUMENT_FORMATS = ("json", "sarif", ESLINT_JSON)


def add_arguments(flags: Flags) -> None:
    flags.add_argument("--fix", action="store_true", help="make the fixes that keep behaviour")
    flags.add_argument(
        "--unsafe-fixes", action="store_true", help="with --fix or --diff, make the other fixes too"
    )
    flags.add_argument("--diff", action="store_true", help="write nothing, and print the fixes")
    for flag, summary in ("--select", "run only these"), ("--ignore", "do not run these"):
        flags.add_argument(
            flag,
            action="extend",
            default=[],
            type=lambda names: names.replace(",", " ").split(),
            metavar="RULE,...",
            help=f"{summary} rules or groups",
        )
    flags.add_argument(
        "--output-format",
        choices=("text", "concise", "json", "github", "sarif"),
        default="text",
        help="default: text",
    )
    flags.add_argument(
        "--statistics", action="store_true", help="print a count for each rule, not the findings"
    )
    add_eslint_arguments(flags)
    add_suppression_arguments(flags)
    add_plugin_argument(flags)
    add_file_arguments(flags)


def run(arguments: Arguments) -> int:
    batch = batch_from(arguments)
    job = _Job(arguments)
    # Fixed text that is piped takes standard output for itself.
    pipes_text = batch.is_piped and job.writes
    if pipes_text:
        batch.echo_ignored_input()
    total = _Total()
    saved = io.StringIO()
    stream = saved if arguments.output_file else sys.stderr if pipes_text else sys.stdout
    for target, result in batch.run(job):
        sys.stdout.buffer.write(result.output)
        stream.write(result.report)
        total.add(result)
        if arguments.output_format == ESLINT_JSON:  # which lists the clean files too
            total.paths.append(target.path)
    stream.write(_closing_report(arguments, total, batch))
    if arguments.output_file:
        _save_report(arguments.output_file, saved.getvalue())
    if job.suppressions:
        job.suppressions.save(total.verdicts)
    tally = total.tally
    too_many = 0 <= arguments.max_warnings < tally["warning"] - tally["new"]
    if arguments.output_format not in DOCUMENT_FORMATS:
        notes = [f"There are more warnings than the {arguments.max_warnings} allowed"] * too_many
        notes += scripts_passed_over(total.passed_over)
        if tally["new"]:
            notes.append(
                f"{counted(tally['new'], 'warning')} from newer checks cannot fail the run "
                f"until the settings have `release = {CURRENT}`"
            )
        if tally["surplus"] and not arguments.pass_on_unpruned_suppressions:
            notes.append(f"--prune-suppressions would drop {tally['surplus']} that no error needs")
        print_summary(batch, _summary(tally, batch, job), notes)
    found = tally["error"] or too_many or tally["failing diff"]
    return FAILED if batch.failures else FOUND if found else FINE


def _save_report(path: str, report: str) -> None:
    from tagsmith.files.writing import write_file

    try:
        os.makedirs(os.path.dirname(path) or os.curdir, exist_ok=True)
    except OSError as error:
        raise TagsmithError(f"Cannot write the report: {error.strerror}", path) from None
    write_file(path, report.encode(errors="backslashreplace"), noun="report")


class _Result:
    """What one file adds to the run: a diff or fixed text, and its findings in some form."""

    def __init__(self) -> None:
        self.output = b""
        self.report = ""
        self.records: list[Record] = []
        self.kinds: list[Kind] = []
        self.verdict: Verdict | None = None
        self.passed_over: Sequence[str] = ()  # its path, once for each script that went unchecked
        self.tally: list[str] = []  # a word for each thing that the summary counts


class _Total:
    def __init__(self) -> None:
        self.paths: list[str] = []
        self.records: list[Record] = []
        self.kinds: Counter[Kind] = Counter()
        self.verdicts: list[Verdict] = []
        self.passed_over: list[str] = []
        self.tally: Counter[str] = Counter()

    def add(self, result: _Result) -> None:
        self.tally["file"] += 1
        self.records += result.records
        self.passed_over += result.passed_over
        for kind in result.kinds:
            self.kinds[kind] += 1
        for word in result.tally:
            self.tally[word] += 1
        if verdict := result.verdict:
            self.verdicts.append(verdict)
            self.tally.update(suppressed=verdict.suppressed, surplus=verdict.surplus)


class _Job:
    """Lints one file, perhaps in another process."""

    def __init__(self, arguments: Arguments) -> None:
        self.arguments = arguments
        self.writes = arguments.fix and not arguments.diff
        is_coloured = wants_colour() and not arguments.output_file
        self._colour = is_coloured if arguments.color is None else arguments.color
        rules = available_rules(tuple(arguments.plugins))
        self._linters = Linters(rules, arguments.select, arguments.ignore)
        self._projects = Projects(SharedDisk())
        self.suppressions = suppressions_from(arguments, rules)

    def __reduce__(self) -> tuple[type["_Job"], tuple[Arguments]]:
        return _Job, (self.arguments,)

    def __call__(self, target: Target, source: Source) -> _Result:
        refuse_conflicts(source.text, target.dialect)  # which is a failure here, and no finding
        try:
            return self._lint(target, source)
        except RuleError as error:
            place = position_of(source.text, error.offset)
            raise TagsmithError(error.message, target.path, *place) from None

    def _lint(self, target: Target, source: Source) -> _Result:
        result, text, unsafe = _Result(), source.text, self.arguments.unsafe_fixes
        projects = self._projects
        if source.is_piped:
            projects = Projects(Disk({os.path.abspath(target.path): text}))
        project = projects.around(target.path, target.settings.framework)
        linter = self._linters.for_settings(target.settings, target.dialect)
        linter = linter.within(project, target.since)
        if self.arguments.fix or self.arguments.diff:
            text, findings, fixed = fix_text(text, target.dialect, linter, unsafe)
            result.tally += ["fixed"] * fixed
            if fixed and self.arguments.diff:  # a fix from a newer check cannot fail the run
                before = lint_text(source.text, target.dialect, linter)
                is_due = any(each.is_fixable(unsafe) and not each.is_new for each in before)
                result.tally += ["failing diff"] * is_due
            result.output = self._deliver(source, text)
        else:
            findings = lint_text(text, target.dialect, linter)
        if findings.passed_over:
            result.passed_over = [target.path] * findings.passed_over
        for finding in findings:
            if finding.too_deep:  # not a fault of the file, which went unchecked
                raise TagsmithError(finding.message, target.path, *position_of(text, finding.start))
        kept: list[Finding] = findings
        if self.suppressions:
            kept, result.verdict = self.suppressions.apply(target.path, findings, linter)
        if kept:
            self._describe(result, kept, target.path, text)
        return result

    def _describe(self, result: _Result, findings: list[Finding], path: str, text: bytes) -> None:
        unsafe = self.arguments.unsafe_fixes
        result.tally += [each.severity for each in findings]
        result.tally += ["new" for each in findings if each.is_new]
        result.tally += ["safe" if each.fix.safe else "unsafe" for each in findings if each.fix]
        if self.arguments.quiet:
            findings = [finding for finding in findings if finding.severity == ERROR]
        if self.arguments.statistics:
            result.kinds = [
                (each.rule, each.severity, each.is_fixable(unsafe)) for each in findings
            ]
        elif not self.arguments.diff:
            lines = Lines(text)
            records = [Record(path, lines, finding, unsafe) for finding in findings]
            if self.arguments.output_format in DOCUMENT_FORMATS:
                result.records = records
            else:
                result.report = "".join(self._render(record, lines) for record in records)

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


def _closing_report(arguments: Arguments, total: _Total, batch: Batch) -> str:
    if arguments.statistics:
        from tagsmith.reports.statistics import as_statistics

        return as_statistics(total.kinds, as_json=arguments.output_format in DOCUMENT_FORMATS)
    if arguments.output_format == "github":
        return failure_annotations(batch)
    if arguments.output_format not in DOCUMENT_FORMATS or arguments.diff:
        return ""

    from tagsmith.reports.documents import as_eslint_json, as_json, as_sarif

    if arguments.output_format == ESLINT_JSON:
        return as_eslint_json(total.records, total.paths)
    if arguments.output_format == "json":
        return as_json(total.records)
    return as_sarif(
        total.records, available_rules(tuple(arguments.plugins)), batch.failures.values()
    )


def _summary(tally: Counter[str], batch: Batch, job: _Job) -> str:
    failures = len(batch.failures)
    if not tally["file"] and failures:
        return "No file could be linted"
    if not tally["file"]:
        return f"No files to lint: {why_no_files(batch.skips)}"
    found = [
        counted(tally[severity], severity) for severity in ("error", "warning") if tally[severity]
    ]
    parts = [f"{' and '.join(found) or 'No problems'} in {counted(tally['file'], 'file')}"]
    notes = [
        (tally["fixed"], "fixed" if job.writes else "would be fixed"),
        (tally["safe"], "fixable with --fix"),
        (tally["unsafe"], "fixable with --fix --unsafe-fixes"),
        (tally["suppressed"], "suppressed"),
        (failures, "failed"),
    ]
    return ", ".join(parts + [f"{count} {note}" for count, note in notes if count])
