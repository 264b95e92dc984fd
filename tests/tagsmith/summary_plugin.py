"""Report a default import of a module that has no default export, or of none at all."""

import os

from tagsmith.plugin import Rule, string_value, tree_summary

rule = Rule("acme/has-default")


@tree_summary()
def has_default(module):
    if log := os.environ.get("SUMMARY_LOG"):
        with open(log, "a") as lines:
            print(module.project.path, file=lines)
    return any(each.kind == "ExportDefaultDeclaration" for each in module.root.statements)


@rule.on("ImportDefaultSpecifier")
def check(context, node):
    project, name = context.project, string_value(node.parent.source)
    path = os.path.normpath(os.path.join(project.folder, name))
    names = project.files.listing(os.path.dirname(path))
    if names and os.path.basename(path) not in names:
        context.report(node, "No such module")
    elif has_default(project.files, path) is False:
        context.report(node, "No default export")
