# options: {"proseWrap": "always", "printWidth": 16, "bracketSpacing": false}
a: bbbbbbb ccccccc  ddddddd eeeeeee
---
aaaaaaa bbbbbbb ccccccc: d
---
a: "bbbbbbb ccccccc ddddddd"
---
a: >
  bbbbbbb ccccccc --- ddddddd
---
a: |
  bbbbbbb ccccccc ddddddd
---
a: bbbbbbbbbbbbbb --- c
---
{a: bbbbbbb ccccccc ddddddd, e: f}
---
{a: b}
