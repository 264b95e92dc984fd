# compiled
"""The nodes of an HTML document, each with its fields. docs/html.md shows how they nest."""

from enum import IntEnum, auto


class Kind(IntEnum):
    # As in every language
    Absent = 0
    Error = auto()
    Comment = auto()

    HTMLDocument = auto()  # children
    HTMLElement = auto()  # opening_element, children, and a closing_element if one is written
    HTMLOpeningTag = auto()  # name, attributes
    HTMLClosingTag = auto()  # name
    HTMLName = auto()
    HTMLAttribute = auto()  # name, and a value if there is an `=`

    # Characters. The `parts` of each are its interpolations.
    HTMLValue = auto()  # without its quotes
    HTMLText = auto()  # without the whitespace around it, except in `<pre>` and `<textarea>`
    HTMLRawText = auto()  # all that stands between the tags of a `<script>` or a `<style>`
    HTMLMergeField = auto()  # in the tree of a page, its formula is its expression

    HTMLComment = auto()  # also `<?xml ?>` and `<![endif]>`, which browsers read as comments
    HTMLConditionalComment = auto()  # opening_element, children, closing_element
    HTMLMarker = auto()  # `<!--[if IE]>` or `<![endif]-->`
    HTMLCharacterData = auto()  # `<![CDATA[ ]]>`
    HTMLDoctype = auto()
    HTMLFrontMatter = auto()
    HTMLServerTag = auto()  # one of the `parts`: `{{ a }}`, `{% a %}`, `<% a %>` and their kin
    HTMLStrayTag = auto()  # a closing tag in a server's template, for an element opened elsewhere
    HTMLSnippet = auto()  # a piece of script: see `fastlex.snippets`
    HTMLInterpolation = auto()  # among children, as `{{ a }}`. Its expression is a snippet.
    HTMLComponentName = auto()  # of a tag such as `<Input>`, which has no trait of `<input>`

    # Control flow in a dialect. A branch such as `else` is a block of its own, after the first.
    HTMLBlock = auto()  # opening_element, children, and a closing_element if one is written
    HTMLBlockTag = auto()  # name, and the snippets that its dialect gives it
    HTMLDeclaration = auto()  # of a variable, among children: a name and an expression
    HTMLMessage = auto()  # in ICU's format: opening_element, blocks as its cases, closing_element
