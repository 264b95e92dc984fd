"""`python -m fmt` is `tagsmith fmt`."""

import sys

from tagsmith.cli import main

sys.exit(main(["fmt", *sys.argv[1:]]))
