"""What the global variables of a page hold, from the Visualforce Developer Guide."""

import re

from rules.vf.shared.functions import BOOLEAN, DATE, ID, NUMBER, PATH, TEXT

# A label, a name or a parameter is written by someone, so all that is not listed here is text.
_SORTS = {
    BOOLEAN: r"""permission\..*|user\.is\w+|site\.is\w+
        |objecttype\..*\.(?:accessible|createable|custom|deletable|nillable|queryable|updateable)""",
    NUMBER: r"objecttype\..*\.(?:digits|length|precision|scale)",
    DATE: r"system\.origindatetime",
    ID: r"(?:organization|profile|user|userrole)\.id|user\.(?:profile|userrole)id",
    PATH: r"""(?:action|api|asset|component|messagechannel|page|remoteaction|resource)\b.*
        |currentpage\.name|site\.(?:baseurl|prefix)|user\.uitheme(?:displayed)?
        |objecttype\..*\.(?:keyprefix|localname|name)""",
}
REQUESTED = r"\$(?:currentpage\.(?:parameters|cookies)|request|cookie)\b"
# Text that an administrator or a translator writes. It may hold a quote, but no attack.
ADMINISTERED = r"\$(?:label|objecttype|organization|setup|site)\b"


def sort_of_global(path: str) -> str:
    """The sort of value of a path in lower case, such as `$user.id`."""
    matching = (sort for sort, paths in _SORTS.items() if re.fullmatch(paths, path[1:], re.X))
    return next(matching, TEXT)
