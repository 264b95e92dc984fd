"""Which style, rules, dialect and encoding apply to a file."""
