"""Which variable each name of a script means.

`binding` walks the tree and notes declarations and references in `symbols`, `resolving` pairs them
up, and `views` shows the result to rules.
"""

from lint.js.scopes.views import Declaration, Reference, Scope, Scopes, Variable

__all__ = ["Declaration", "Reference", "Scope", "Scopes", "Variable"]
