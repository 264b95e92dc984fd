"""Fuzzes one language with atheris. `run.sh` builds for it with the sanitizers, and calls this.

python run.py LANGUAGE FOLDER [libFuzzer's flags]

FOLDER keeps the corpus. An input whose output the safety check refuses is saved there as
`refused-*` and the run goes on; any other failure ends it.
"""

import hashlib
import sys
from pathlib import Path
from random import Random

import atheris
from mutations import mutate
from properties import LANGUAGES, Refused, check_input, seeds

language, folder, *flags = sys.argv[1:]
corpus = Path(folder, "corpus")
dialects = list(LANGUAGES[language])
sources = seeds(language)


def test_one_input(data):
    try:
        check_input(data, language)
    except Refused:
        Path(folder, f"refused-{hashlib.sha1(data).hexdigest()}").write_bytes(data)


def mutate_input(data, max_size, seed):
    random = Random(seed)
    if random.random() < 0.5:
        return atheris.Mutate(data, max_size)
    return (data[:1] + mutate(data[1:], random.choice(sources)[1], random))[:max_size]


corpus.mkdir(parents=True, exist_ok=True)
for number, (dialect, source) in enumerate(sources):
    (corpus / f"seed-{number}").write_bytes(bytes([dialects.index(dialect)]) + source)
arguments = [sys.argv[0], str(corpus), f"-artifact_prefix={folder}/", "-timeout=10", *flags]
atheris.Setup(arguments, test_one_input, custom_mutator=mutate_input)
atheris.Fuzz()
