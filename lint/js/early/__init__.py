"""The early errors of ECMAScript that neither the parser nor scope analysis reports."""
