# compiled
"""How htm reads a template otherwise than Lit."""

from fastlex.html_template.hooks import Syntax as TemplateSyntax


class Syntax(TemplateSyntax):
    def __init__(self) -> None:
        self.keeps_case = True
        self.slash_ends_value = True
