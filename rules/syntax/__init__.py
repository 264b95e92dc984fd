"""What makes a program invalid: syntax errors and early errors.

Parsers and the compiled checks of `lint` report most of these by name. Such a rule's module gives
the name its documentation, and any code or fix.
"""
