# compiled
"""The parser's state, and the steps that every part of the grammar takes."""

from fastlex.attempts import Attempts
from fastlex.cursor import Checkpoint
from fastlex.js.scanner import Scanner, spelling
from fastlex.js.tokens import Goal, Token
from fastlex.languages import DIALECTS
from fastlex.node import NO_NODE, Node
from fastlex.tree import Tree

# What surrounds the current token: the bits of `Parser.context`.
NO_IN = 1  # the head of a `for`
ASYNC = 2
GENERATOR = 4
FUNCTION = 8
NO_CONDITIONAL_TYPE = 16  # the `extends` side of a conditional type
AMBIENT = 32  # under `declare`
CONSEQUENT = 64  # between `?` and `:`
DECORATOR = 128
TEMPLATE = 256  # in TSRX, where a statement can render
ISLAND = 512  # in draft TSRX, where elements are JSX
MAY_ASSIGN = 1024  # this and the next are for the expressions of Angular
NO_PIPES = 2048
MATH = 4096  # in Astro's `<math>`, where braces are text
CLEARED_BY_BRACKETS = NO_IN | NO_CONDITIONAL_TYPE | CONSEQUENT | DECORATOR

# Sorts of bracket. Each may nest to the limit.
ROUND = 0
SQUARE = 1
CURLY = 2
ANGLE = 3

# Sorts of attempt.
ARROW = 0
TYPED_ARROW_IN_CONSEQUENT = 1
TYPE_ARGUMENTS = 2
INFER_CONSTRAINT = 3
FUNCTION_TYPE = 4
COMPONENT_HEAD = 5
TEMPLATE_EXPRESSION = 6
CHILD_STATEMENTS = 7


class Parser(Scanner):
    typescript: bool
    jsx: bool
    tsrx: bool  # either edition
    draft: bool
    astro: bool  # in the markup of a component, and not in its front matter
    saw_draft_syntax: bool
    module: bool  # top-level `await` is an operator
    saw_module_syntax: bool
    context: int
    attempts: Attempts
    open_attempts: int
    open_element: Node  # linked to those around it by `parent`
    peeked_newline: bool

    def __init__(self, tree: Tree, module: bool) -> None:
        Scanner.__init__(self, tree)
        dialect = DIALECTS[tree.dialect]
        self.typescript = dialect.has_types
        self.jsx = dialect.has_jsx
        self.tsrx = dialect.has_templates
        self.draft = dialect.is_draft
        self.merge_fields = dialect.has_merge_fields
        self.saw_module_syntax = dialect.always_module
        self.module = module
        self.html_comments = not module
        self.attempts = Attempts(tree)

    def expect(self, token: int) -> None:
        self.take(token, Goal.Code)

    def take(self, token: int, goal_after: int) -> None:
        if not self.at(token):
            self.fail("Expected `{detail}` but found {found}", spelling(token))
        self.next_as(goal_after)

    def expected(self, what: str) -> Node:
        self.fail("Expected {detail} but found {found}", what)
        return NO_NODE

    def at_identifier(self) -> bool:
        return is_identifier(self.token)

    def at_statement_end(self) -> bool:
        if self.newline_before or self.token in (Token.Semicolon, Token.RightBrace, Token.End):
            return True
        return self.starts_tsrx_statement()

    def starts_tsrx_statement(self) -> bool:
        """Whether this `<` or `&` starts a tag or a lazy pattern on a new line, or is `</`."""
        if not self.tsrx or self.token not in (Token.Less, Token.Ampersand):
            return False
        following = self.tree.byte(self.token_end)
        if self.at(Token.Ampersand):
            return self.newline_before and following in (ord("{"), ord("["))
        if following == ord("/"):
            return self.draft and bool(self.open_element)
        is_name = ord("a") <= following | ord(" ") <= ord("z") or following > ord("~")
        is_tag = is_name or following in (ord("_"), ord("$"), ord(">"), ord("{"), ord("@"))
        return self.newline_before and is_tag

    def children_goal(self) -> int:
        return Goal.TemplateChildren if self.tsrx and not self.draft else Goal.Children

    def end_statement(self, node: Node) -> Node:
        """Take a semicolon, or accept that one is inserted here."""
        if not self.eat(Token.Semicolon) and not self.at_statement_end():
            self.expected("`;`")
        return self.finish(node)

    def peek(self) -> int:
        """The token after this one. `peeked_newline` then says if it starts a line."""
        here = self.checkpoint()
        self.next()
        token = self.token
        self.peeked_newline = self.newline_before
        self.rewind(here)
        return token

    def peek_on_line(self) -> int:
        token = self.peek()
        return Token.End if self.peeked_newline else token

    def within(self, context: int) -> bool:
        return self.context & context != 0

    def change_context(self, added: int, removed: int) -> int:
        """Set and clear bits of the context, and return the one to restore afterwards."""
        outer = self.context
        self.context = outer & ~removed | added
        return outer

    def open(self, bracket: int) -> int:
        """Take an opening bracket. Hand the result to `close`."""
        self.enter(_sort_of(bracket))
        self.expect(bracket)
        return self.change_context(0, CLEARED_BY_BRACKETS)

    def close(self, bracket: int, outer: int, goal_after: int = Goal.Code) -> None:
        self.context = outer
        self.leave(_sort_of(bracket))
        self.take(bracket, goal_after)

    def separate(self, owner: Node, closer: int) -> None:
        """Take the comma after an item of a bracketed list, unless the list ends."""
        if self.eat(Token.Comma):
            owner.trailing_comma = self.at(closer)
        elif not self.at(closer):
            self.fail("Expected `,` or `{detail}` but found {found}", spelling(closer))

    def may_attempt(self, sort: int) -> bool:
        return not self.failed and not self.attempts.has_failed(self.token_start, sort)

    def begin_attempt(self) -> Checkpoint:
        self.open_attempts += 1
        return self.checkpoint()

    def end_attempt(self, start: Checkpoint, sort: int, accept: bool) -> bool:
        """Keep what was parsed since `begin_attempt` if it is accepted, or else go back."""
        self.open_attempts -= 1
        if accept and not self.failed:
            return True
        self.attempts.record_failure(start.token_start, sort)
        self.rewind(start)
        return False

    def complain(self, node: Node, rule: str, message: str) -> None:
        """Report an early error that does not stand in the way of formatting."""
        self.early_error(node.start, node.end, rule, message)

    def refuse(self, node: Node, message: str) -> None:
        """Report a node that the grammar has no place for, and parse on."""
        self.error(node.start, node.end, "syntax-error", message)


def is_identifier(token: int) -> bool:
    return Token.Identifier <= token < Token.Break


def is_word(token: int) -> bool:
    return Token.Identifier <= token < Token.LeftParen


def _sort_of(bracket: int) -> int:
    if bracket in (Token.LeftParen, Token.RightParen):
        return ROUND
    return SQUARE if bracket in (Token.LeftBracket, Token.RightBracket) else CURLY
