# compiled
"""What a host says of each small piece of script in its markup: one form, plus any of the flags."""

from enum import IntEnum


class Form(IntEnum):
    Unread = 0  # it stays as written, whatever it holds
    Expression = 1
    Statements = 2
    Handler = 3  # an expression, or else statements, which a semicolon must show to be such
    Parameters = 4  # `a, { b } = {}`, with no parentheses. They declare their names.
    LoopVariables = 5  # the same, in parentheses if there are several. One may be left out.
    TypeParameters = 6  # with no angle brackets
    Expressions = 7  # a list, with commas
    Declaration = 8  # `const a = b`, with no semicolon
    Signature = 9  # `name(a, b)`. Only the formatter can read it.
    Module = 10  # imports and exports, and no other statement
    Children = 11  # an element of which only the children are printed. Spaces are just gaps there.
    # The rest are not JavaScript, but the language of Angular's templates.
    Binding = 13  # an expression, which may have pipes
    Action = 14  # expressions with semicolons between them, which may assign
    Microsyntax = 15  # `let hero of heroes; index as i`
    Mask = 15  # the bits of the form, without the flags

    InAttribute = 16  # between double quotes, so its strings take single ones
    InBraces = 32  # `}}` would end it
    Expands = 64  # it goes on lines of its own if it must break, unless it is an object or an array
    HasFilters = 128  # `value | filter`. A string or a template does not expand either.
    Required = 256  # if it does not parse, that blocks formatting. Otherwise it stays as written.
    AsOperand = 512  # an assignment keeps parentheses, and the lines after an operator are indented
    PrefersSingleQuotes = 1024  # unless a string would then need more escapes
    IsAssigned = 2048  # a binding that works in both directions
    LacksPipes = 4096  # a binding in which a pipe is an error
    StrictText = 8192  # `>` and `}` are errors in the text of JSX, as they are to Babel and Acorn
