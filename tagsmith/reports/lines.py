"""The formats that print each finding by itself: `text`, `concise` and `github`."""

import os
import sys

from tagsmith.reports.annotations import annotation
from tagsmith.reports.escaping import visible, visible_path
from tagsmith.reports.records import Lines, Record

BOLD, DIM, RED, YELLOW = "1", "2", "1;31", "1;33"
SEVERITY_COLOURS = {"error": RED, "warning": YELLOW}


def wants_colour() -> bool:
    if os.environ.get("NO_COLOR"):
        return False
    is_terminal = sys.stdout.isatty() and os.environ.get("TERM") != "dumb"
    return is_terminal or os.environ.get("FORCE_COLOR", "0") not in ("", "0")


def as_concise(record: Record, colour: bool) -> str:
    finding = record.finding
    place = _paint(f"{visible_path(record.path)}:{record.line}:{record.column}:", BOLD, colour)
    severity = _paint(f"{finding.severity}:", SEVERITY_COLOURS[finding.severity], colour)
    names = _paint(f"[{' '.join(filter(None, (finding.rule, finding.code)))}]", DIM, colour)
    return f"{place} {severity} {visible(finding.message)} {names}\n"


def as_text(record: Record, lines: Lines, colour: bool) -> str:
    finding = record.finding
    frame = lines.frame_of(finding.start, finding.end)
    code = frame.rstrip("^")
    underline = _paint(frame[len(code) :], SEVERITY_COLOURS[finding.severity], colour)
    advice = ""
    if finding.fix:
        advice = f"  {'fix' if finding.fix.safe else 'unsafe fix'}: {visible(finding.fix.title)}\n"
    return f"{as_concise(record, colour)}{code}{underline}\n{advice}\n"


def as_github(record: Record) -> str:
    finding = record.finding
    on_one_line = record.line == record.end_line  # GitHub takes columns only then
    command = annotation(
        finding.severity,
        finding.message,
        file=record.path,
        line=record.line,
        endLine=record.end_line,
        col=record.column * on_one_line,
        endColumn=record.end_column * on_one_line,
        title=" ".join(filter(None, ("tagsmith", finding.rule, finding.code))),
    )
    return command + "\n"


def _paint(text: str, style: str, colour: bool) -> str:
    return f"\x1b[{style}m{text}\x1b[0m" if colour else text
