"""Lowers the typed Python of `# compiled` modules to Cython, or refuses with a file and a line.

docs/compiled-python.md lists the subset. `project` reads what each module declares, `expressions`
and `statements` check and rewrite a function's body, and `definitions` writes a module's pieces.
"""
