"""A template can hold no `<?instruction?>`, and `<![CDATA[ ]]>` only inside SVG or MathML.

Bad:

```vue
<template>
  <p><![CDATA[a < b]]></p>
</template>
```

Good:

```vue
<template>
  <p>a &lt; b</p>
</template>
```
"""

from lint import Context, Node, Rule

rule = Rule("vue-xml-syntax", group="syntax", language="html", dialects=("vue",))


@rule.on("HTMLComment", containing="<?")
def check_instruction(context: Context, node: Node) -> None:
    if node.word.startswith("<?"):
        context.report(node, "Vue cannot read `<?`: remove this instruction")


@rule.on("HTMLCharacterData")
def check_section(context: Context, node: Node) -> None:
    outer = node.parent
    while outer and outer.opening_element.name.word not in ("svg", "math"):
        outer = outer.parent
    if not outer:
        context.report(node, "Vue reads `<![CDATA[` only in SVG and MathML: use entities")
