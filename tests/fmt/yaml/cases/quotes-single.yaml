# options: {"singleQuote": true}
- "plain"
- "it's"
- "line\n"
