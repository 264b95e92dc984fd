"""`python -m tools.agreement FOLDER` checks every expected file against the Prettier in a folder.

Each must be what Prettier makes of its source, apart from the differences listed in `meant.toml`.
"""

import argparse
import json
import subprocess
import sys
from collections import Counter
from pathlib import Path

from fastlex.languages import DIALECTS
from tools.agreement.cases import Case, all_cases
from tools.agreement.differences import LIST, judge_output, judge_refusal, read_meant
from tools.agreement.snippets import snippets_like_prettier

SCRIPT = Path(__file__).with_name("prettier.mjs")
NEEDS_PLUGIN = ("tsrx",)  # parsers that Prettier itself lacks


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.agreement", description=__doc__)
    parser.add_argument("folder", type=Path, help="where `npm install prettier` was run")
    folder = parser.parse_args().folder
    everything, meant = [*all_cases(), *snippets_like_prettier()], read_meant()
    cases = [case for case in everything if parser_for(case)]
    version, answers = ask_prettier(folder, cases)
    problems = dict.fromkeys(meant.keys() - {case.name for case in cases}, f"Only in {LIST.name}")
    for case, answer in zip(cases, answers, strict=True):
        listed = meant.get(case.name, [])
        if "error" in answer:
            problem = judge_refusal(answer["error"], listed)
        else:
            problem = judge_output(case.expected.decode(), answer["output"], listed)
        if problem:
            problems[case.name] = problem
    for name, problem in problems.items():
        print(f"{name}\n{problem}\n")
    others = Counter(case.dialect for case in everything if not parser_for(case))
    print("Prettier does not read:", ", ".join(f"{name} ({others[name]})" for name in others))
    print(
        f"{len(cases)} cases against Prettier {version}: {len(problems)} differ, "
        f"apart from {sum(map(len, meant.values()))} differences that are meant"
    )
    return int(bool(problems))


def parser_for(case: Case) -> str | None:
    """Prettier's parser for a case: that of its dialect, or of the one that it is a variant of."""
    dialect = DIALECTS[case.dialect]
    if dialect.html_extensions:
        return "html"
    base = "ts" if dialect.name == "tsx" else dialect.variant_of or dialect.name
    return next((name for name in DIALECTS[base].parsers if name not in NEEDS_PLUGIN), None)


def ask_prettier(folder: Path, cases: list[Case]) -> tuple[str, list[dict[str, str]]]:
    """Run Prettier. Return its version, and an `output` or an `error` for each case."""
    questions = [
        {
            "source": case.source.decode(),
            "options": {**case.options, "parser": parser_for(case), "filepath": case.path.name},
            "plugin": DIALECTS[case.dialect].plugin,
        }
        for case in cases
    ]
    try:
        command = ["node", str(SCRIPT), str(folder)]
        done = subprocess.run(command, input=json.dumps(questions).encode(), capture_output=True)
    except FileNotFoundError:
        sys.exit("Node is not installed")
    if done.returncode:
        sys.exit(f"Could not run the Prettier in {folder}:\n{done.stderr.decode()}")
    reply = json.loads(done.stdout)
    return reply["version"], reply["answers"]


if __name__ == "__main__":
    sys.exit(main())
