"""Disallow `console.log`, which is usually left over from debugging."""

from lint import Context, Fix, Node, Rule, replace

rule = Rule("acme/no-console-log", severity="warning", options={"logger": "logger"})


@rule.on("CallExpression")
def check(context: Context, node: Node) -> None:
    callee = node.callee
    if callee.object.word == "console" and callee.property.word == "log":
        logger = context.options["logger"]
        fix = Fix(f"Use `{logger}`", replace(callee.object, logger), safe=False)
        context.report(callee, f"Use `{logger}.log`", fix)
