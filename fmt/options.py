"""The style options, under Prettier's names and with its defaults."""

from collections.abc import Mapping
from itertools import permutations

Value = bool | int | str
Options = Mapping[str, Value]

SVELTE_SECTIONS = ("options", "scripts", "markup", "styles")

DEFAULTS: dict[str, Value] = {
    "printWidth": 80,
    "tabWidth": 2,
    "useTabs": False,
    "semi": True,
    "singleQuote": False,
    "jsxSingleQuote": False,
    "quoteProps": "as-needed",
    "trailingComma": "all",
    "bracketSpacing": True,
    "bracketSameLine": False,
    "arrowParens": "always",
    "objectWrap": "preserve",
    "singleAttributePerLine": False,
    "proseWrap": "preserve",
    "htmlWhitespaceSensitivity": "css",
    "vueIndentScriptAndStyle": False,
    "endOfLine": "lf",
    "embeddedLanguageFormatting": "auto",
    "svelteSortOrder": "options-scripts-markup-styles",
    "svelteAllowShorthand": True,
    "svelteIndentScriptAndStyle": True,
    "astroAllowShorthand": "preserve",
    "astroSkipFrontmatter": False,
    "astroCompressHTML": "jsx",
}

CHOICES: dict[str, tuple[str | bool, ...]] = {
    "quoteProps": ("as-needed", "consistent", "preserve"),
    "trailingComma": ("all", "es5", "none"),
    "arrowParens": ("always", "avoid"),
    "objectWrap": ("preserve", "collapse"),
    "proseWrap": ("preserve", "always", "never"),
    "htmlWhitespaceSensitivity": ("css", "strict", "ignore"),
    "endOfLine": ("lf", "crlf", "cr", "auto"),
    "embeddedLanguageFormatting": ("auto", "off"),
    "svelteSortOrder": (*map("-".join, permutations(SVELTE_SECTIONS)), "none"),
    "astroAllowShorthand": ("preserve", True, False),
    "astroCompressHTML": ("jsx", "html", "none", True, False),
}


def numbered_order(order: str) -> int:
    """A `svelteSortOrder` as a number, with its first section as the lowest digit.

    The digits count `SVELTE_SECTIONS` from 1, and `none` is zero.
    """
    names = [name for name in order.split("-") if name in SVELTE_SECTIONS]
    return sum((SVELTE_SECTIONS.index(name) + 1) * 10**place for place, name in enumerate(names))
