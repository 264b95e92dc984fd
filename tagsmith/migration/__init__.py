"""Rewrites draft TSRX into the current edition. The way in is `migrating.migrate_source`.

Each module turns one construct into text, with no care for layout: the formatter comes after.
Constructs nest in one another, so their modules import each other whole.
"""
