"""A rule with a safe fix, for the language server's tests."""

from lint import Fix, Rule, replace

rule = Rule("acme/no-old")


@rule.on("Identifier", words=["old", "fragile"])
def check(context, node):
    print("A rule that prints must not break the protocol")
    context.report(node, "Rename it", Fix("Rename", replace(node, NEW_NAMES[node.text])))


NEW_NAMES = {"old": "young", "fragile": "("}
