first:   1
# prettier-ignore
matrix:   [1, 0,
           0, 1]
second:   2
# prettier-ignore
table:
      a:    1   # kept
      bb:   2
      # also kept
# prettier-ignore
# is not the last comment
third:   3
items:
  - a:   1
  #prettier-ignore
  - b:   2
    c:   3
  # prettier-ignore
  - [ 4,
        5 ]
value:
  # prettier-ignore
  !t   [ 1,   2 ]
text:
  # prettier-ignore
  >-
      as   it   is
flow: [
    # prettier-ignore
    { a:   1 },   # trailing
    { b:   2 },
  ]
...
# prettier-ignore
---
whole:   document
# to its end
---
# prettier-ignore
[ the,   root,
node ]
