# compiled
"""The style options as C fields, for the printers."""

from fastlex.entry import entry_point
from fmt.options import DEFAULTS, Options, numbered_order

WIDEST = 1 << 28
WIDEST_TAB = 1 << 10


class Style:
    options: Options
    print_width: int
    tab_width: int
    use_tabs: bool
    semicolons: bool
    single_quote: bool
    jsx_single_quote: bool
    quote_props_as_needed: bool
    quote_props_consistently: bool
    comma_in_literals: bool  # arrays, objects and the other places where ES5 allows one
    comma_in_calls: bool  # arguments and parameters
    bracket_spacing: bool
    bracket_same_line: bool
    avoid_arrow_parens: bool
    preserve_object_wrap: bool
    single_attribute_per_line: bool
    wrap_prose: bool  # fill lines up to the width
    preserve_prose_wrap: bool  # with neither, a paragraph is one line
    strict_html_whitespace: bool  # all of it shows
    ignore_html_whitespace: bool  # none does. With neither, each element's display decides.
    formats_embedded: bool
    vue_indent_script_and_style: bool
    svelte_sort_order: int  # as `numbered_order` gives it
    svelte_allow_shorthand: bool
    svelte_indent_script_and_style: bool
    astro_skip_front_matter: bool
    astro_wants_shorthand: bool  # `{name}`
    astro_refuses_shorthand: bool  # `name={name}`. With neither, an attribute keeps its form.
    astro_keeps_line_breaks: bool  # its compiler does. As JSX, it drops those beside a tag.
    astro_drops_lone_spaces: bool  # its compiler does, as in `<span> </span>`
    margin: bytes  # whitespace that starts each line
    margin_width: int
    shows_layout: bool  # `render` gives the document itself, in place of its text
    stops_at_change: bool  # the text may end a few lines after it first differs from the source

    def __init__(
        self,
        options: Options,
        margin: bytes,
        shows_layout: bool = False,
        stops_at_change: bool = False,
    ) -> None:
        values = self.options = {**DEFAULTS, **options}
        self.print_width = min(int(values["printWidth"]), WIDEST)
        self.tab_width = min(int(values["tabWidth"]), WIDEST_TAB)
        self.use_tabs = bool(values["useTabs"])
        self.semicolons = bool(values["semi"])
        self.single_quote = bool(values["singleQuote"])
        self.jsx_single_quote = bool(values["jsxSingleQuote"])
        self.quote_props_as_needed = values["quoteProps"] == "as-needed"
        self.quote_props_consistently = values["quoteProps"] == "consistent"
        self.comma_in_literals = values["trailingComma"] != "none"
        self.comma_in_calls = values["trailingComma"] == "all"
        self.bracket_spacing = bool(values["bracketSpacing"])
        self.bracket_same_line = bool(values["bracketSameLine"])
        self.avoid_arrow_parens = values["arrowParens"] == "avoid"
        self.preserve_object_wrap = values["objectWrap"] == "preserve"
        self.single_attribute_per_line = bool(values["singleAttributePerLine"])
        self.wrap_prose = values["proseWrap"] == "always"
        self.preserve_prose_wrap = values["proseWrap"] == "preserve"
        self.strict_html_whitespace = values["htmlWhitespaceSensitivity"] == "strict"
        self.ignore_html_whitespace = values["htmlWhitespaceSensitivity"] == "ignore"
        self.formats_embedded = values["embeddedLanguageFormatting"] != "off"
        self.vue_indent_script_and_style = bool(values["vueIndentScriptAndStyle"])
        self.svelte_sort_order = numbered_order(str(values["svelteSortOrder"]))
        self.svelte_allow_shorthand = bool(values["svelteAllowShorthand"])
        self.svelte_indent_script_and_style = bool(values["svelteIndentScriptAndStyle"])
        self.astro_skip_front_matter = bool(values["astroSkipFrontmatter"])
        self.astro_wants_shorthand = values["astroAllowShorthand"] is True
        self.astro_refuses_shorthand = values["astroAllowShorthand"] is False
        self.astro_keeps_line_breaks = values["astroCompressHTML"] != "jsx"
        self.astro_drops_lone_spaces = values["astroCompressHTML"] in ("html", True)
        self.shows_layout = shows_layout
        self.stops_at_change = stops_at_change
        self.margin = margin
        self.margin_width = len(margin.expandtabs(max(self.tab_width, 1)))

    @entry_point
    def changed(self, options: Options) -> "Style":
        return Style({**self.options, **options}, self.margin, self.shows_layout)

    @entry_point
    def with_margin(self, margin: bytes) -> "Style":
        return Style(self.options, margin, self.shows_layout)

    @entry_point
    def indentation(self) -> bytes:
        """The text of one step of indentation."""
        return b"\t" if self.use_tabs else b" " * self.tab_width
