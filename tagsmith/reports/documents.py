"""The formats that print one document for a whole run: `json` and `sarif`."""

import json
import os
from collections.abc import Collection
from urllib.parse import quote

from lint import Rule
from lint.documentation import summary_of
from tagsmith import __version__
from tagsmith.errors import TagsmithError
from tagsmith.reports.records import Record

SARIF_SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json"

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
        return {"id": name}
    summary, manual = summary_of(rule), rule.documentation.strip()
    return {
        "id": name,
        "shortDescription": {"text": summary},
        "help": {"text": summary, "markdown": manual},
    }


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
    """SARIF reads `{0}` in a message as a placeholder, and asks for literal braces in pairs."""
    return {"text": text.replace("{", "{{").replace("}", "}}")}


def _uri_of(path: str) -> str:
    if not os.path.isabs(path):
        return quote(os.fsencode(path.replace(os.sep, "/")))

    from pathlib import Path

    return Path(path).as_uri()
