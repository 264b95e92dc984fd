"""Changes a source token by token, which far more often leaves a program than changing bytes."""

import re

TOKEN = re.compile(rb"\s+|[\w$]+|\"[^\"\n]*\"|'[^'\n]*'|[=!<>&|?.+*/-]+|.", re.DOTALL)
INSERTS = [b"\n", b"\n\n", b" ", b"/* c */", b" // c\n", b"\n// c\n", b"\n/* c */\n", b";"]
LONGEST_RUN = 8


def mutate(source, donor, random):
    tokens, spare = TOKEN.findall(source), TOKEN.findall(donor) or [b""]
    for _ in range(random.randint(1, 3)):
        start = random.randint(0, len(tokens))
        end = start + random.randint(0, LONGEST_RUN)
        taken = random.randrange(len(spare))
        tokens[start:end] = random.choice(
            [
                [],
                [b"(", *tokens[start:end], b")"],
                [random.choice(INSERTS), *tokens[start:end]],
                [random.choice(INSERTS), *tokens[start:end]],
                [spare[taken], *tokens[start + 1 : end]],
                spare[taken : taken + random.randint(1, LONGEST_RUN)],
            ]
        )
    return b"".join(tokens)
