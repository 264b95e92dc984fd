"""`python -m tools.fix_safety TYPESCRIPT [FOLDER ...]` applies every safe fix and looks for harm.

Harm is an error that `tsc --strict` reports only afterwards, or a difference in what Node loads,
calls, renders and prints. With no folder, the rule cases and the rules' examples are checked.
No file is written. The code that is checked is run, so name only folders that you trust.
"""

import argparse
import json
import subprocess
import sys
from collections import Counter
from difflib import unified_diff
from pathlib import Path

from tools.fix_safety.changes import Change, changes_in_folder, changes_to_samples

SCRIPT = Path(__file__).with_name("compare.mjs")
JUDGED = ("js", "mjs", "cjs", "ts", "mts", "tsx")  # the dialects that Node or TypeScript reads


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.fix_safety", description=__doc__)
    parser.add_argument("typescript", type=Path, help="where `npm install typescript` was run")
    parser.add_argument("folders", type=Path, nargs="*", help="projects to check")
    parser.add_argument(
        "--unsafe-fixes", action="store_true", help="apply those too, to see the check fail"
    )
    arguments = parser.parse_args()
    harmed = 0
    for folder in [each.resolve() for each in arguments.folders] or [None]:
        unsafe = arguments.unsafe_fixes
        changes = changes_in_folder(folder, unsafe) if folder else changes_to_samples(unsafe)
        harmed += report(arguments.typescript, folder, changes)
    return int(bool(harmed))


def report(typescript: Path, folder: Path | None, changes: list[Change]) -> int:
    """Print each file that the changes harm, and a summary. Returns the number of those files."""
    judged = {each.path: each for each in changes if each.dialect in JUDGED}
    version, harms = ask_node(typescript, folder, list(judged.values()))
    for path, found in harms.items():
        change = judged.get(path)  # a new type error may be in a file that no fix touched
        print(change.name if change else path, *found, sep="\n  ")
        if change:
            lines = unified_diff(change.before.splitlines(), change.after.splitlines(), n=1)
            print(*(line.rstrip() for line in list(lines)[len(("---", "+++")) :]), sep="\n")
        print()
    if others := Counter(each.dialect for each in changes if each.dialect not in JUDGED):
        print("Not judged:", ", ".join(f"{name} ({count})" for name, count in others.items()))
    print(
        f"{folder or 'Rule cases and examples'}: {len(judged)} fixed sources against "
        f"TypeScript {version} and Node, {len(harms)} harmed"
    )
    return len(harms)


def ask_node(
    typescript: Path, folder: Path | None, changes: list[Change]
) -> tuple[str, dict[str, list[str]]]:
    """TypeScript's version, and by the path of each harmed file, what the harm is."""
    question = {"folder": folder and str(folder), "changes": [each._asdict() for each in changes]}
    command = ["node", "--experimental-vm-modules", "--no-warnings", str(SCRIPT), str(typescript)]
    try:
        done = subprocess.run(command, input=json.dumps(question).encode(), capture_output=True)
    except FileNotFoundError:
        sys.exit("Node is not installed")
    if done.returncode:
        problem = f"Node ended with status {done.returncode}, using the TypeScript in {typescript}"
        sys.exit(f"{problem}\n{done.stderr.decode()}")
    reply = json.loads(done.stdout)
    return reply["version"], reply["harms"]


if __name__ == "__main__":
    sys.exit(main())
