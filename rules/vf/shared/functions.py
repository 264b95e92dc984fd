"""The functions of formulas, from Salesforce's "Formula Operators and Functions by Context".

A few are listed that only other formulas than a page's may call: a page is never refused in doubt.
"""

import sys
from typing import NamedTuple

# The sorts of value. The last three are text, of which a `PATH` is made up by the platform.
BOOLEAN, NUMBER, DATE, ID, PATH, TEXT = "boolean", "number", "date", "id", "path", "text"
ANY_NUMBER = sys.maxsize


class Function(NamedTuple):
    """How many arguments a function takes, and the sort of value that it gives."""

    least: int
    most: int
    result: str


_BY_SIGNATURE = {
    Function(0, 0, BOOLEAN): "ISCLONE ISNEW",
    Function(1, 1, BOOLEAN): "ISBLANK ISCHANGED ISNULL ISNUMBER NOT",
    Function(2, 2, BOOLEAN): "BEGINS CONTAINS INCLUDES ISPICKVAL REGEX",
    Function(1, ANY_NUMBER, BOOLEAN): "AND OR",
    Function(0, 0, NUMBER): "PI",
    Function(1, 1, NUMBER): """
        ABS ACOS ASCII ASIN ATAN CEILING COS CURRENCYRATE DAY DAYOFYEAR EXP FLOOR HOUR ISOWEEK
        ISOYEAR LEN LN LOG MCEILING MFLOOR MILLISECOND MINUTE MONTH PICKLISTCOUNT SECOND SIN SQRT
        TAN UNIXTIMESTAMP VALUE WEEKDAY YEAR""",
    Function(1, 2, NUMBER): "TRUNC",
    Function(2, 2, NUMBER): "ATAN2 MOD ROUND",
    Function(2, 3, NUMBER): "FIND",
    Function(3, 3, NUMBER): "DISTANCE",
    Function(1, ANY_NUMBER, NUMBER): "MAX MIN",
    Function(0, 0, DATE): "NOW TIMENOW TODAY",
    Function(1, 1, DATE): "DATETIMEVALUE DATEVALUE FROMUNIXTIME TIMEVALUE",
    Function(2, 2, DATE): "ADDMONTHS",
    Function(3, 3, DATE): "DATE",
    Function(1, 1, ID): "CASESAFEID",
    Function(0, 0, PATH): "GETSESSIONID",
    Function(1, 1, PATH): "GETRECORDIDS",
    Function(0, 0, TEXT): "BR",
    Function(1, 1, TEXT): """
        CHR HTMLENCODE IMAGEPROXYURL INITCAP JSENCODE JSINHTMLENCODE PRIORVALUE REQUIRESCRIPT
        REVERSE TEXT TRIM URLENCODE""",
    Function(1, 2, TEXT): "FORMATDURATION INCLUDE LOWER UPPER",
    Function(1, 4, TEXT): "URLFOR",
    Function(2, 2, TEXT): "BLANKVALUE GEOLOCATION LEFT NULLVALUE RIGHT",
    Function(2, 3, TEXT): "HYPERLINK LPAD RPAD",
    Function(2, 4, TEXT): "IMAGE",
    Function(2, 5, TEXT): "LINKTO",
    Function(3, 3, TEXT): "IF MID SUBSTITUTE VLOOKUP",
    Function(1, ANY_NUMBER, TEXT): "JUNCTIONIDLIST PREDICT",
    Function(4, ANY_NUMBER, TEXT): "CASE",
}
FUNCTIONS = {name: each for each, names in _BY_SIGNATURE.items() for name in names.split()}
