"""A short, seeded run of the fuzzer's checks. `run.py` makes long ones, guided by coverage."""

from random import Random

import pytest
from mutations import mutate
from properties import STYLES, check, check_fixes, spelling
from targets import FIXES, PACKAGES, PROJECT, TEMPLATES, dialects_of, seeds

from fastlex.parsing import parse
from tagsmith.dialects import dialect_of

ROUNDS = 400
EXAMPLES = sorted(path for path in (PROJECT / "examples").iterdir() if path.is_file())


@pytest.mark.parametrize("language", [*PACKAGES, TEMPLATES])
def test_mutated_seeds(language):
    random, sources = Random(language), seeds(language)
    for _ in range(ROUNDS):
        dialect, source = random.choice(sources)
        check(mutate(source, random.choice(sources)[1], random), dialect, random.choice(STYLES))


def test_mutated_rule_cases():
    random, sources = Random(FIXES), seeds(FIXES)
    for _ in range(ROUNDS):
        dialect, source = random.choice(sources)
        check_fixes(mutate(source, random.choice(sources)[1], random), dialect, unsafe=True)


@pytest.mark.parametrize("language", PACKAGES)
def test_random_bytes(language):
    random = Random(language)
    for dialect in dialects_of(language):
        for _ in range(ROUNDS // 4):
            check(random.randbytes(random.randint(0, 40)), dialect, {})


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)
def test_every_prefix_of_an_example_parses(path):
    source = path.read_bytes()
    for length in range(len(source)):
        assert spelling(parse(source[:length], dialect_of(path.name))) == source[:length]
