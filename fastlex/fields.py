"""The names under which a node keeps its children and its flags, in every language.

This is the only list of them: the build numbers them in this order, and the type checker, compiled
code and the Python view all read them here. Names are ESTree's, in snake case.

Fields are common to all languages. Flags are bits, so each language numbers its own, in the classes
`PackageFlags` and `PackageNotes` for its subpackage of `fastlex`. Compiled code can use only its
own language's and the shared ones. In Python, another language's flag reads as false.
"""

from typing import Annotated, Generic, TypeVar

One = TypeVar("One")
Many = TypeVar("Many")


class Fields(Generic[One, Many]):
    """A node has a few of these. The others read as no node, or as an empty list."""

    alternate: One
    argument: One
    arguments: Many
    attributes: Many
    block: One
    body: One
    callee: One
    cases: Many
    check_type: One
    children: Many
    closing_element: One
    consequent: One
    constraint: One
    declaration: One
    declarations: Many
    decorators: Many
    default: One
    discriminant: One
    element_type: One
    elements: Many
    exported: One
    expression: One
    expressions: Many
    extends: Many
    extends_type: One
    finalizer: One
    handler: One
    id: One
    implements: Many
    imported: One
    index: One
    index_type: One
    init: One
    key: One
    label: One
    left: One
    local: One
    members: Many
    name: One
    name_type: One
    object: One
    object_type: One
    opening_element: One
    options: One
    param: One
    params: Many
    parts: Many
    pending: One
    prelude: One
    properties: Many
    property: One
    qualifier: One
    quasi: One
    return_type: One
    right: One
    source: One
    specifiers: Many
    statements: Many
    super_class: One
    tag: One
    test: One
    type_annotation: One
    type_arguments: One
    type_parameters: One
    types: Many
    update: One
    value: One
    alias: One
    description: One
    directives: Many

    # Second names, for a field that a language has borrowed. A node's `field` is the first name.
    start_marker: Annotated[One, "prelude"]  # YAML's `---`
    end_marker: Annotated[One, "finalizer"]  # YAML's `...`
    underline: Annotated[One, "qualifier"]  # of a heading in Markdown
    revealer: Annotated[One, "test"]  # HTML's `<!--[if IE]><!-->`, before the tag that it is about
    revealer_end: Annotated[One, "finalizer"]  # the `<!--<![endif]-->` after that tag


class SharedFlags:
    computed: bool
    has_braces: bool  # and nothing else: `import {} from "a"`
    optional: bool
    prefix: bool
    self_closing: bool


class SharedNotes:
    trailing_comma: bool
    ignored: bool  # printed as written, by `prettier-ignore`
    quotes_keys: bool  # all of its keys, by `quoteProps: consistent`
    is_block: bool  # this and the next three describe comments
    leading: bool
    trailing: bool
    dangling: bool


class JsFlags:
    abstract: bool
    asserts: bool
    component: bool
    const: bool
    declare: bool
    definite: bool
    delegate: bool
    directive: bool  # written with TSRX's `@`
    generator: bool
    in_chain: bool  # at or after the `?.` of an optional chain
    is_async: bool
    is_await: bool
    is_in: bool
    is_out: bool
    lazy: bool
    method: bool
    minus_optional: bool
    minus_readonly: bool
    output: bool  # a statement that renders its element or directive
    override: bool
    plus_optional: bool
    plus_readonly: bool
    private: bool
    protected: bool
    public: bool
    readonly: bool
    shorthand: bool
    static: bool
    type_only: bool
    in_markup: bool  # an element of Astro's markup, and not of its front matter
    is_verbatim: bool  # all of its text stays as written, as in `<pre>`. The formatter sets it.


class JsNotes:
    parenthesized: bool
    unmoved: bool  # a statement that is known to print as it stands
    member_chain: bool  # printed as a chain that may break before each call
    embeds: bool  # a template that holds another language
    normalized: bool  # of a root, once the formatter has given its tree one shape
    like_text: bool  # a statement among a draft element's children that reads as unquoted text
    keeps_grouping: bool  # an operand with a merge field that no bracket within it encloses
    governed: bool  # by a comment such as `@__PURE__`. The safety check sets this and the next.
    starts_governed_line: bool  # by a comment such as `@ts-expect-error`
    renders_line_breaks: bool  # among its children, as in HTML. This and the next two are Astro's.
    hides_edge_spaces: bool  # whitespace just inside its tags does not show
    hides_spaces_beside: bool


class HtmlNotes:
    is_svg: bool  # SVG draws it, by no rule of HTML
    overrun: bool  # a browser ends the element elsewhere, so no closing tag may be added to it
    space_before_matters: bool  # whether there is whitespace there shows on the page
    space_after_matters: bool
    is_extended: bool  # it has taken in the markup after it, which must stay as written too
    is_moved: bool  # it is printed elsewhere among its siblings


class CssNotes:
    has_entries: bool  # a list that starts with `key: value`


class JsonNotes:
    is_outline: bool  # of a root whose tree has runs in place of most nodes
    fills: bool  # an array of an outline that holds only numbers


class Flags(SharedFlags, JsFlags):
    """What a node's keywords and punctuation say. Formatting may change none of these."""


class Notes(SharedNotes, JsNotes, HtmlNotes, CssNotes, JsonNotes):
    """Flags about layout, which two spellings of one program need not share."""
