"""`autocomplete` needs a value that HTML defines.

Browsers and assistive technology learn a field's purpose from it. `inputComponents` names the
components that render an `<input>`.

Bad:

```jsx
<input autoComplete="mail" />;
```

Good:

```jsx
<input autoComplete="email" />;
```
"""

from lint import Context
from lint.markup import Markup, MarkupRule
from lint.markup.html_tags import tags
from lint.options import strings

rule = MarkupRule(
    "a11y/autocomplete-valid", since=2, severity="off", options={"inputComponents": strings()}
)

NOT_FILLED = ("button", "hidden", "reset", "submit")
# From the HTML Standard, "Autofill"
FIELDS = tags(
    "additional-name address-level1 address-level2 address-level3 address-level4 address-line1 "
    "address-line2 address-line3 bday bday-day bday-month bday-year cc-additional-name cc-csc "
    "cc-exp cc-exp-month cc-exp-year cc-family-name cc-given-name cc-name cc-number cc-type "
    "country country-name current-password family-name given-name honorific-prefix "
    "honorific-suffix language name new-password nickname one-time-code organization "
    "organization-title photo postal-code sex street-address transaction-amount "
    "transaction-currency url username"
)
CONTACT_KINDS = ("fax", "home", "mobile", "pager", "work")
CONTACT_FIELDS = tags(
    "email impp tel tel-area-code tel-country-code tel-extension tel-local tel-local-prefix "
    "tel-local-suffix tel-national"
)
# Beyond `on` and `off`, HTML has none of these. They do no harm, and ESLint accepts them.
STATES = ("on", "off", "disabled", "enabled", "none", "null", "undefined", "xoff", "xon")
TOLERATED = ("content", "gender", "message", "pronouns", "text")


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for field in markup.tagged("input", *context.options["inputComponents"]):
        words = field.keyword("autocomplete").split()
        if words and field.keyword("type") not in NOT_FILLED and not _is_valid(words):
            context.report(field.place, f"`{' '.join(words)}` is no value of `autocomplete`")


def _is_valid(words: list[str]) -> bool:
    """The form is `[section-*] [shipping|billing] [home|work|...] field [webauthn]`."""
    if len(words) == 1 and words[0] in STATES:
        return True
    *before, field = words[:-1] if words[-1] == "webauthn" and words[1:] else words
    if before and before[0].startswith("section-") and before[0] != "section-":
        del before[0]
    if before and before[0] in ("billing", "shipping"):
        del before[0]
    if before and before[0] in CONTACT_KINDS and field not in FIELDS:
        del before[0]
    return not before and (field in FIELDS or field in CONTACT_FIELDS or field in TOLERATED)
