# compiled
"""How tightly each binary operator binds."""

from fastlex.js.tokens import Token

NOT_AN_OPERATOR = 0
COALESCING = 1
LOGICAL_OR = 2
LOGICAL_AND = 3
BITWISE_OR = 4
BITWISE_XOR = 5
BITWISE_AND = 6
EQUALITY = 7
RELATIONAL = 8
SHIFT = 9
ADDITIVE = 10
MULTIPLICATIVE = 11
EXPONENTIAL = 12


def precedence(token: int) -> int:
    if token == Token.QuestionQuestion:
        return COALESCING
    if token == Token.PipePipe:
        return LOGICAL_OR
    if token == Token.AmpersandAmpersand:
        return LOGICAL_AND
    if token == Token.Pipe:
        return BITWISE_OR
    if token == Token.Caret:
        return BITWISE_XOR
    if token == Token.Ampersand:
        return BITWISE_AND
    if Token.Equal <= token <= Token.StrictNotEqual:
        return EQUALITY
    if Token.Less <= token <= Token.GreaterEqual or token in (Token.In, Token.Instanceof):
        return RELATIONAL
    if Token.ShiftLeft <= token <= Token.ShiftRightUnsigned:
        return SHIFT
    if token in (Token.Plus, Token.Minus):
        return ADDITIVE
    if token in (Token.Star, Token.Slash, Token.Percent):
        return MULTIPLICATIVE
    return EXPONENTIAL if token == Token.StarStar else NOT_AN_OPERATOR


def is_assignment_operator(token: int) -> bool:
    return Token.Assign <= token <= Token.StarStarAssign
