"""Says what a run passed over, so that nobody takes a file for checked when it was not."""

from collections import Counter
from collections.abc import Collection, Iterable

from tagsmith.files.discovery import IGNORED, NOT_ASKED_FOR, UNKNOWN, UNMATCHED, UNSUPPORTED, Skip
from tagsmith.reports.escaping import visible

ADVICE = {
    NOT_ASKED_FOR: '. To include them, put `languages = "all"` at the top of tagsmith.toml',
    UNSUPPORTED: ", which tagsmith does not read",
}
MOST_NAMED = 3


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def omissions(skips: Collection[Skip]) -> list[str]:
    """A line for each reason that files were passed over, apart from the user's ignore files."""
    lines = []
    for reason, advice in ADVICE.items():
        if languages := Counter(skip.what for skip in skips if skip.reason == reason):
            listed = ", ".join(
                f"{count} {visible(name)}" for name, count in languages.most_common()
            )
            lines.append(f"Passed over {counted(languages.total(), 'file')} ({listed}){advice}")
    if unknown := [skip.what for skip in skips if skip.reason == UNKNOWN]:
        files = counted(len(unknown), "file")
        lines.append(f"Passed over {files} of no known language: {_some(unknown)}")
    return lines


def why_no_files(skips: Collection[Skip]) -> str:
    reasons = []
    if ignored := [skip.what for skip in skips if skip.reason == IGNORED]:
        reasons.append(f"{_some(ignored)} {'is' if len(ignored) == 1 else 'are'} ignored")
    if unmatched := [skip.what for skip in skips if skip.reason == UNMATCHED]:
        reasons.append(f"nothing matches {_some(unmatched)}")
    if len(ignored) + len(unmatched) < len(skips):
        reasons.append(f"{'the others' if reasons else 'all'} were passed over")
    return ", and ".join(reasons) or "there are none in a language that tagsmith reads"


def scripts_passed_over(paths: list[str]) -> list[str]:
    """A line about the scripts that were not linted, given the path of the file of each."""
    if not paths:
        return []
    scripts, files = counted(len(paths), "script"), _some(list(dict.fromkeys(paths)))
    return [f"Passed over {scripts} that a template must fill in first, in {files}"]


def plugins_not_run(names: Iterable[str]) -> list[str]:
    listed = ", ".join(map(visible, dict.fromkeys(names)))
    return [f"tagsmith does not run these formatter plugins: {listed}"] if listed else []


def _some(names: list[str]) -> str:
    more = f" and {len(names) - MOST_NAMED} more" if len(names) > MOST_NAMED else ""
    return ", ".join(map(visible, names[:MOST_NAMED])) + more
