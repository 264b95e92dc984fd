"""Finds the parts of a formula that could put any text into a script."""

from collections.abc import Collection

from lint import Node


def _names(names: str) -> frozenset[str]:
    return frozenset(names.upper().split())


ENCODERS = _names("JSENCODE JSINHTMLENCODE URLENCODE")
# These give a number, a boolean, a date or an id, whatever they are given.
NEVER_TEXT = _names(
    "ABS ADDMONTHS AND BEGINS CASESAFEID CEILING CONTAINS DATE DATETIMEVALUE DATEVALUE DAY EXP "
    "FIND FLOOR GETRECORDIDS GETSESSIONID HOUR INCLUDES ISBLANK ISCHANGED ISNEW ISNULL ISNUMBER "
    "ISPICKVAL LEN LN LOG MAX MCEILING MFLOOR MILLISECOND MIN MINUTE MOD MONTH NOT NOW OR REGEX "
    "ROUND SECOND SQRT TIMENOW TIMEVALUE TODAY VALUE WEEKDAY YEAR"
)
# These are as safe as their arguments. `LEFT` is not among them: it could cut an escape in two.
TRANSPARENT = _names("BLANKVALUE LOWER NULLVALUE TEXT TRIM UPPER")
# The platform makes these values up. A label, a name or a parameter is written by someone.
SAFE_GLOBALS = _names("$Action $Api $Asset $Component $Page $Permission $RemoteAction $Resource")
SAFE_FIELDS = _names(
    "$Organization.Id $Profile.Id $Site.BaseUrl $Site.Prefix $System.OriginDateTime $User.Id "
    "$User.ProfileId $User.UITheme $User.UIThemeDisplayed $User.UserRoleId $UserRole.Id"
)


def unsafe_parts(formula: Node, encoders: Collection[str] = ENCODERS) -> list[Node]:
    """The values that need encoding for the whole to be safe, in source order."""
    found, pending = [], [formula]
    while pending:
        node = pending.pop()
        sources = [] if node.callee.text.upper() in encoders else _sources_of(node)
        if sources is None:
            found.append(node)
        else:
            pending += reversed(sources)
    return found


def _sources_of(node: Node) -> list[Node] | None:
    """The operands whose text may show in a node's value. None if the value itself is unsafe."""
    if node.kind == "VFELBinaryExpression":
        return [node.left, node.right] if node.operator in ("+", "&") else []
    if node.kind == "VFELParenthesizedExpression":
        return [node.expression]
    if node.kind == "VFELCallExpression":
        return _sources_of_call(node.callee.text.upper(), node.arguments)
    if node.kind in ("VFELIdentifier", "VFELMemberExpression"):
        path = node.text.upper()
        return [] if path in SAFE_FIELDS or path.partition(".")[0] in SAFE_GLOBALS else None
    return []


def _sources_of_call(name: str, arguments: list[Node]) -> list[Node] | None:
    if name in NEVER_TEXT:
        return []
    if name == "IF":
        return arguments[1:]
    if name == "CASE":
        return [*arguments[2:-1:2], *arguments[-1:]]
    if name == "URLFOR":  # which encodes the id and the parameters of an action, but not a path
        return [] if arguments and arguments[0].text.upper().startswith("$ACTION.") else arguments
    return arguments if name in TRANSPARENT else None
