"""Markup inside Python: a triple-quoted string after a `# language=jsx` comment."""
