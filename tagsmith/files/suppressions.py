"""ESLint's `eslint-suppressions.json`: how many errors of each rule a file may still have."""

import os
from collections import Counter
from collections.abc import Collection, Mapping

from lint import Rule
from lint.findings import Finding
from lint.linter import Linter
from lint.settings.setting import ERROR
from tagsmith.settings.documents import Document

Counts = dict[str, int]  # by ESLint's name for a rule


class Verdict:
    """What the suppressions come to for one file. `counts` is what its entry should now hold.

    `suppressed` is the number of errors hidden, and `surplus` that of suppressions that none needs.
    """

    def __init__(self, key: str, counts: Counts) -> None:
        self.key = key
        self.counts = counts
        self.suppressed = 0
        self.surplus = 0


class Suppressions:
    """The suppressed errors of a project, as one run reads and changes them.

    A run may add the errors of the rules `to_suppress`, and may drop what is not needed.
    """

    def __init__(
        self, path: str, rules: Collection[Rule], to_suppress: Collection[Rule], prunes: bool
    ) -> None:
        self._path = path
        self._entries = _read(path) if os.path.exists(path) else {}
        self._rules = {name: rule for rule in rules for name in (*rule.aliases, rule.name)}
        self._to_suppress = set(to_suppress)
        self._prunes = prunes

    def apply(
        self, path: str, findings: list[Finding], linter: Linter
    ) -> tuple[list[Finding], Verdict]:
        """Return the findings of a file that are not suppressed, and the verdict on its entry.

        A rule's errors in a file are all hidden, unless there are more than its entry allows.
        """
        key = os.path.relpath(path).replace(os.sep, "/")
        verdict = Verdict(key, dict(self._entries.get(key, {})))
        if any(map(linter.is_syntax, findings)):
            return findings, verdict  # the other rules may not have run
        errors = Counter(self._rules.get(each.rule) for each in findings if each.severity == ERROR)
        listed = (self._rules.get(name) for name in verdict.counts)
        ran = [rule for rule in listed if rule and rule.name in linter.choices]
        hidden = {
            rule.name
            for rule in {*errors, *ran}
            if rule and self._settle(verdict, rule, errors[rule], linter)
        }
        kept = [each for each in findings if each.severity != ERROR or each.rule not in hidden]
        verdict.suppressed = len(findings) - len(kept)
        return kept, verdict

    def save(self, verdicts: Collection[Verdict]) -> None:
        """Write the file, if the run is one that changes it.

        Other files' and rules' entries stay.
        """
        if not self._to_suppress and not (self._prunes and os.path.exists(self._path)):
            return
        entries = self._entries | {each.key: each.counts for each in verdicts}
        exists = os.path.exists if self._prunes else bool
        _write(
            self._path, {key: counts for key, counts in entries.items() if counts and exists(key)}
        )

    def _settle(self, verdict: Verdict, rule: Rule, errors: int, linter: Linter) -> bool:
        """Bring one rule's count up to date, and return whether it covers the errors."""
        names = [name for name in verdict.counts if self._rules.get(name) is rule]
        before = allowed = sum(verdict.counts[name] for name in names)
        if (errors and rule in self._to_suppress) or (self._prunes and errors < allowed):
            allowed = errors
        if allowed != before:
            for name in names:
                del verdict.counts[name]
            if allowed:
                verdict.counts[names[0] if names else _eslint_name(rule, linter)] = allowed
        verdict.surplus += max(allowed - errors, 0)
        return errors <= allowed


def _eslint_name(rule: Rule, linter: Linter) -> str:
    choice = linter.choices.get(rule.name)
    if choice and choice.eslint_name not in ("", rule.name):
        return choice.eslint_name
    return rule.aliases[0] if rule.aliases and "/" in rule.name else rule.name


def _read(path: str) -> dict[str, Counts]:
    document = Document(path)
    entries: dict[str, Counts] = {}
    for key, rules in document.table("the file", document.load()).items():
        entries[key] = {}
        for name, entry in document.table(key, rules).items():
            count = document.table(name, entry).get("count")
            if type(count) is not int or count < 0:
                raise document.bad_value("count", count, "a whole number")
            entries[key][name] = count
    return entries


def _write(path: str, entries: Mapping[str, Counts]) -> None:
    import json

    from tagsmith.files.reading import read_source
    from tagsmith.files.writing import write_file, write_source

    data = {
        key: {name: {"count": count} for name, count in counts.items()}
        for key, counts in entries.items()
    }
    # A byte of a name that is not UTF-8 becomes an escape such as `\udcff`, which reads back as it.
    text = json.dumps(data, indent=2, sort_keys=True, ensure_ascii=False).encode(
        errors="backslashreplace"
    )
    if os.path.exists(path):
        source = read_source(path)
        write_source(source, text + b"\n" * source.text.endswith(b"\n"))
    else:
        write_file(path, text)
