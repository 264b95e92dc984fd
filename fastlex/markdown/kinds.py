# compiled
"""The nodes of a Markdown document, each with its fields. Names follow mdast where it has one."""

from enum import IntEnum, auto


class Kind(IntEnum):
    # As in every language
    Absent = 0
    Error = auto()  # an error leaves nothing out, so there are none
    Comment = auto()  # a comment is `Html`

    # Blocks that hold blocks, as `children`
    Document = auto()
    Blockquote = auto()
    List = auto()
    ListItem = auto()  # its operator tells a task's box
    FootnoteDefinition = auto()  # label, children

    # Blocks that hold text, as `children`
    Paragraph = auto()
    Heading = auto()  # underline, if it has one
    TableCell = auto()

    # The other blocks with parts
    Table = auto()  # children: the header, a `DelimiterRow`, then the other rows
    TableRow = auto()  # children
    DelimiterRow = auto()  # children: each a `Delimiter`
    FencedCode = auto()  # name: the info string; value
    Math = auto()  # name, value
    FrontMatter = auto()  # name, value
    Definition = auto()  # label, source, value: the title

    # Spans with parts
    Emphasis = auto()  # children
    Strong = auto()  # children
    Delete = auto()  # children
    Link = auto()  # children, source, value: the title
    Image = auto()  # the same
    LinkReference = auto()  # children, label. `[text][]` has an empty label, and `[text]` none.
    ImageReference = auto()  # the same

    # Nothing but markers
    ThematicBreak = auto()
    Break = auto()
    Delimiter = auto()  # a heading's underline, or the dashes under a table's column

    # Blocks that are one piece of text
    IndentedCode = auto()
    Html = auto()
    TemplateTag = auto()  # `{{ }}` or `{% %}`, on lines of its own

    # Such spans
    Text = auto()
    FootnoteReference = auto()
    Autolink = auto()  # with or without angle brackets
    WikiLink = auto()
    InlineCode = auto()
    InlineMath = auto()
    InlineHtml = auto()
    InlineTemplateTag = auto()

    # Code, in the dialects that have it. Tags and expressions may be blocks or spans.
    Module = auto()  # imports and exports
    Markup = auto()  # JSX from the start of a line up to a blank one
    Expression = auto()  # with its braces
    OpeningTag = auto()
    ClosingTag = auto()
    SelfClosingTag = auto()

    # Parts that are one piece of text
    Label = auto()  # without its brackets
    Destination = auto()  # with its angle brackets, if it has them
    Title = auto()  # with its quotes
    Info = auto()
    Content = auto()


FIRST_WHOLE = Kind.IndentedCode  # the kinds that are one piece of text
LAST_WHOLE = Kind.Content
FIRST_CODE = Kind.Module
LAST_CODE = Kind.SelfClosingTag
