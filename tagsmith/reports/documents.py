"""The formats that print one document for a whole run: `json`, `sarif` and ESLint's JSON."""

import json
import os
import re
from collections.abc import Collection, Iterable
from urllib.parse import quote

from fastlex.problem import SYNTAX_ERROR
from lint import Rule
from lint.documentation import summary_of
from tagsmith import __version__
from tagsmith.errors import TagsmithError
from tagsmith.reports.paths import path_in_repository
from tagsmith.reports.records import Record

SARIF_SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json"
ESLINT_SEVERITIES = {"warning": 1, "error": 2}

Json = dict[str, object]


def as_json(records: list[Record]) -> str:
    rows = ",\n".join(f"  {json.dumps(_json_object(record))}" for record in records)
    return f"[\n{rows}\n]\n" if rows else "[]\n"


def _json_object(record: Record) -> Json:
    return {
        "file": record.path,
        "line": record.line,
        "column": record.column,
        "end_line": record.end_line,
        "end_column": record.end_column,
        "rule": record.finding.rule,
        "code": record.finding.code,
        "severity": record.finding.severity,
        "message": record.finding.message,
        "fixable": record.fixable,
    }


def as_eslint_json(records: list[Record], paths: Iterable[str]) -> str:
    """What `eslint --format json` prints: one object for each file that was linted."""
    by_path: dict[str, list[Record]] = {path: [] for path in paths}
    for record in records:
        by_path[record.path].append(record)
    return json.dumps([_eslint_result(*each) for each in by_path.items()]) + "\n"


def _eslint_result(path: str, records: list[Record]) -> Json:
    errors = [record for record in records if record.finding.severity == "error"]
    warnings = [record for record in records if record.finding.severity != "error"]
    return {
        "filePath": os.path.abspath(path),
        "messages": list(map(_eslint_message, records)),
        "suppressedMessages": [],
        "errorCount": len(errors),
        "fatalErrorCount": sum(record.finding.rule == SYNTAX_ERROR for record in errors),
        "warningCount": len(warnings),
        "fixableErrorCount": sum(record.fixable for record in errors),
        "fixableWarningCount": sum(record.fixable for record in warnings),
        "usedDeprecatedRules": [],
    }


def _eslint_message(record: Record) -> Json:
    return {
        "ruleId": record.finding.rule,
        "severity": ESLINT_SEVERITIES[record.finding.severity],
        "message": record.finding.message,
        "line": record.line,
        "column": record.column,
        "endLine": record.end_line,
        "endColumn": record.end_column,
    }


def as_sarif(
    records: list[Record], rules: Collection[Rule], failures: Collection[TagsmithError]
) -> str:
    known = {rule.name: rule for rule in rules}
    names = sorted({record.finding.rule for record in records})
    driver = {
        "name": "tagsmith",
        "version": __version__,
        "rules": [_sarif_rule(name, known.get(name)) for name in names],
    }
    invocation = {
        "executionSuccessful": not failures,
        "toolExecutionNotifications": [
            {"level": "error", "message": _sarif_message(str(failure))} for failure in failures
        ],
    }
    run = {
        "tool": {"driver": driver},
        "invocations": [invocation],
        "columnKind": "unicodeCodePoints",
        "results": [_sarif_result(record, names.index(record.finding.rule)) for record in records],
    }
    return json.dumps({"$schema": SARIF_SCHEMA, "version": "2.1.0", "runs": [run]}, indent=2) + "\n"


def _sarif_rule(name: str, rule: Rule | None) -> Json:
    if not rule or not rule.documentation:
        return {"id": name, "shortDescription": {"text": name}, "fullDescription": {"text": name}}
    summary, manual = summary_of(rule), rule.documentation.strip()
    return {
        "id": name,
        "shortDescription": {"text": summary},
        "fullDescription": {"text": _description(manual)},
        "help": {"text": summary, "markdown": manual},
    }


def _description(manual: str) -> str:
    """The prose before the first example or heading, on one line."""
    return " ".join(re.split(r"\n\s*(?:```|#)", manual)[0].split())


def _sarif_result(record: Record, rule_index: int) -> Json:
    region = {
        "startLine": record.line,
        "startColumn": record.column,
        "endLine": record.end_line,
        "endColumn": record.end_column,
    }
    location = {"artifactLocation": {"uri": _uri_of(record.path)}, "region": region}
    return {
        "ruleId": record.finding.rule,
        "ruleIndex": rule_index,
        "level": record.finding.severity,
        "message": _sarif_message(record.finding.message),
        "locations": [{"physicalLocation": location}],
    }


def _sarif_message(text: str) -> Json:
    """A text as a message of SARIF.

    SARIF reads `{0}` in a message as a placeholder, and asks for literal braces in pairs.
    """
    return {"text": text.replace("{", "{{").replace("}", "}}")}


def _uri_of(path: str) -> str:
    path = path_in_repository(path)
    if not os.path.isabs(path):
        return quote(os.fsencode(path))

    from pathlib import Path

    return Path(path).as_uri()
