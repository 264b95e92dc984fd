"""Report a script that is JavaScript only once the server has filled in its merge fields.

Such a script is not formatted, and only the `vf` rules read it. Make each merge field a whole
value, or a part of a string.

Bad:

```visualforce
<script>
  var sizes = [1 {!IF(more, ', 2', '')}];
</script>
```

Good:

```visualforce
<script>
  var sizes = '{!IF(more, 'yes', '')}' ? [1, 2] : [1];
</script>
```
"""

import re

from lint import Context, Node, Rule, Span
from lint.js.analysis import PAGE_DIALECTS
from rules.vf.shared.unparsed import SERVER_TAG

rule = Rule("vf/unchecked-script", since=2, dialects=PAGE_DIALECTS, severity="warning")

MESSAGE = "This script parses only once it is expanded, so all but the `vf` rules skipped it"


@rule.on("UnparsedScript")
def check(context: Context, script: Node) -> None:
    text = context.source[script.start : script.end]
    if not re.search(SERVER_TAG, text):  # which `vf/no-apex-tags` reports
        start = script.end - len(text.lstrip())
        context.report(Span(start, start + len(text.strip().splitlines()[0])), MESSAGE)
