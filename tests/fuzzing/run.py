"""Fuzzes one target with atheris. `run.sh` builds for it with the sanitizers, and calls this.

python run.py TARGET FOLDER [libFuzzer's flags]

FOLDER keeps the corpus. An input that raises an exception is saved there as `failed-*`, and the run
goes on. A crash or a hang ends it.
"""

import hashlib
import sys
from pathlib import Path
from random import Random

import atheris
from mutations import mutate
from properties import check_input
from targets import dialects_of, seeds

target, folder, *flags = sys.argv[1:]
corpus = Path(folder, "corpus")
sources = seeds(target)


def test_one_input(data):
    try:
        check_input(data, target)
    except Exception:
        Path(folder, f"failed-{hashlib.sha1(data).hexdigest()}").write_bytes(data)


def mutate_input(data, max_size, seed):
    random = Random(seed)
    if random.random() < 0.5:
        return atheris.Mutate(data, max_size)
    return (data[:1] + mutate(data[1:], random.choice(sources)[1], random))[:max_size]


corpus.mkdir(parents=True, exist_ok=True)
for number, (dialect, source) in enumerate(sources):
    (corpus / f"seed-{number}").write_bytes(bytes([dialects_of(target).index(dialect)]) + source)
arguments = [sys.argv[0], str(corpus), f"-artifact_prefix={folder}/", "-timeout=30", *flags]
atheris.Setup(arguments, test_one_input, custom_mutator=mutate_input)
atheris.Fuzz()
