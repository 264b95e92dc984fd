"""What makes a program invalid: syntax errors and early errors.

A rule here either checks the tree itself, or has `found_in`: the parsers and compiled checks that
report problems under its name. Its module then gives the name its documentation, code and fix.
The linter refuses a problem that no rule claims, and `tests/rules/test_origins.py` holds each
`found_in` to the sources.
"""
