"""Tells a team what it gives up by switching."""

import textwrap

from tagsmith.reports.escaping import visible, visible_path
from tagsmith.switching.plan import Gaps

WIDTH = 100
FILL_IN = """\
To fill these in, install the project's packages, or hand over what ESLint makes of them:
  npx eslint --print-config FILE | tagsmith init --force --printed-config FILE=-"""

# The rules that `tagsmith fmt` makes needless, and those that tagsmith's scopes do
LAYOUT_PLUGINS = ("@stylistic", "prettier")
NEEDLESS = """
array-bracket-newline array-bracket-spacing array-element-newline arrow-parens arrow-spacing
block-spacing brace-style comma-dangle comma-spacing comma-style computed-property-spacing
dot-location eol-last func-call-spacing function-call-argument-newline function-paren-newline
generator-star-spacing implicit-arrow-linebreak indent jsx-closing-bracket-location
jsx-closing-tag-location jsx-curly-newline jsx-curly-spacing jsx-equals-spacing
jsx-first-prop-new-line jsx-indent jsx-indent-props jsx-max-props-per-line jsx-quotes
jsx-tag-spacing jsx-uses-react jsx-uses-vars jsx-wrap-multilines key-spacing keyword-spacing
linebreak-style member-delimiter-style new-parens no-extra-parens no-extra-semi no-floating-decimal
no-mixed-spaces-and-tabs no-multi-spaces no-multiple-empty-lines no-tabs no-trailing-spaces
no-whitespace-before-property object-curly-newline object-curly-spacing object-property-newline
operator-linebreak padded-blocks quote-props quotes rest-spread-spacing semi semi-spacing semi-style
space-before-blocks space-before-function-paren space-in-parens space-infix-ops space-unary-ops
switch-colon-spacing template-curly-spacing template-tag-spacing type-annotation-spacing
yield-star-spacing
"""


def report(gaps: Gaps, is_filled_in: bool) -> str:
    sections = []
    if gaps.unevaluated:
        heading = (
            "Could not evaluate, and filled in for the folders that ESLint's output is about:"
            if is_filled_in
            else "Could not evaluate, since nothing is run:"
        )
        lines = [heading, *(f"  {visible_path(each)}" for each in gaps.unevaluated)]
        sections.append("\n".join(lines if is_filled_in else [*lines, FILL_IN]))
    if rules := _by_plugin(gaps):
        lines = [_wrapped(", ".join(names)) for names in rules.values()]
        sections.append(
            "\n".join([f"Rules that tagsmith lacks ({sum(map(len, rules.values()))}):", *lines])
        )
    for heading, names in (
        ("Plugins and presets that tagsmith lacks:", gaps.plugins),
        ("File types that tagsmith lacks:", gaps.file_types),
    ):
        if names:
            sections.append(f"{heading}\n{_wrapped(', '.join(names))}")
    if gaps.settings:
        sections.append(
            "\n".join(["Settings that do not carry over:", *map(_wrapped, gaps.settings)])
        )
    return "".join(f"\n{section}\n" for section in sections)


def _by_plugin(gaps: Gaps) -> dict[str, list[str]]:
    groups: dict[str, list[str]] = {}
    for name in sorted(gaps.rules):
        plugin, _, short = name.rpartition("/")
        if not plugin.startswith(LAYOUT_PLUGINS) and short not in NEEDLESS.split():
            groups.setdefault(plugin or "eslint", []).append(name)
    return groups


def _wrapped(text: str) -> str:
    lines = textwrap.wrap(
        visible(text),
        WIDTH,
        initial_indent="  ",
        subsequent_indent="    ",
        break_on_hyphens=False,
        break_long_words=False,
    )
    return "\n".join(map(visible_path, lines))
