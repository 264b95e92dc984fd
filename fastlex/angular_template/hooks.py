# compiled
"""An inline template is read as a file is, but has no front matter."""

from fastlex.angular.hooks import Syntax as AngularSyntax


class Syntax(AngularSyntax):
    def __init__(self) -> None:
        self.keeps_case = True
        self.has_interpolations = True
