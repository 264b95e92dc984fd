"""The style options, under Prettier's names and with its defaults."""

from collections.abc import Mapping

Value = bool | int | str
Options = Mapping[str, Value]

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
}

CHOICES = {
    "quoteProps": ("as-needed", "consistent", "preserve"),
    "trailingComma": ("all", "es5", "none"),
    "arrowParens": ("always", "avoid"),
    "objectWrap": ("preserve", "collapse"),
    "proseWrap": ("preserve", "always", "never"),
    "htmlWhitespaceSensitivity": ("css", "strict", "ignore"),
    "endOfLine": ("lf", "crlf", "cr", "auto"),
    "embeddedLanguageFormatting": ("auto", "off"),
}
