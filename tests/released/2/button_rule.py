from lint import Context
from lint.markup import Markup, MarkupRule

rule = MarkupRule("acme/button-type", severity="warning")


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for button in markup.tagged("button"):
        if not button.has("type") and not button.has_spread:
            context.report(button.place, "Give the button a `type`")
