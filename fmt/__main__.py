"""`python -m fmt` is `tagsmith fmt`."""

import sys

from tagsmith.cli import run_process

sys.exit(run_process(["fmt", *sys.argv[1:]]))
