# options: {"bracketSpacing": false, "trailingComma": "none", "useTabs": true, "tabWidth": 4}
labels: { app: shop }
steps:
- run: |
    make
  with: [aaaaaaaaaaaaaaaaaaaaaaaaa, bbbbbbbbbbbbbbbbbbbbbbbbb, ccccccccccccccccccccccccc]
- |
  text
 # under the item
- last
