"""Compares an expected file with Prettier's output, allowing for the differences that are meant."""

import tomllib
from collections import defaultdict
from difflib import unified_diff
from pathlib import Path
from typing import NamedTuple

LIST = Path(__file__).with_name("meant.toml")


class Meant(NamedTuple):
    """Two texts that tagsmith and Prettier print in one place. With neither, Prettier refuses."""

    reason: str
    tagsmith: str = ""
    prettier: str = ""


def read_meant() -> dict[str, list[Meant]]:
    """The intended differences from Prettier, by the name of the case."""
    meant: dict[str, list[Meant]] = defaultdict(list)
    for entry in tomllib.loads(LIST.read_text(encoding="utf-8"))["difference"]:
        meant[entry.pop("case")].append(Meant(**entry))
    return dict(meant)


def judge_refusal(error: str, meant: list[Meant]) -> str | None:
    is_meant = any(not each.tagsmith and not each.prettier for each in meant)
    return None if is_meant else f"Prettier refuses it: {error}"


def judge_output(expected: str, output: str, meant: list[Meant]) -> str | None:
    """What is wrong, if anything. A listed difference that is no longer there is wrong too."""
    for each in meant:
        if each.tagsmith == each.prettier or each.tagsmith not in expected:
            return f"This is listed in {LIST.name}, but does not occur: {each.reason}"
        expected = expected.replace(each.tagsmith, each.prettier, 1)
    if expected == output:
        return None
    ours, theirs = expected.split("\n"), output.split("\n")
    return "\n".join(unified_diff(ours, theirs, "expected", "Prettier", lineterm=""))
