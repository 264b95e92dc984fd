"""`python -m lint` is `tagsmith lint`."""

import sys

from tagsmith.cli import run_process

sys.exit(run_process(["lint", *sys.argv[1:]]))
