a:
  - b # c

d: e
---
a:
  b: c

  # d

e: f
---
a:
  - - b
    # c
  - d
---
- a: b
  # c

- d
---
a: |+
  b

# c
d: e
---
- [a, b] # c

- {
    d: e, # f
  }

- g
---
[
  a: b, # c

  d,
]
---
[? a # b
  : c]
---
? !t # a
  b
: c
---
a: !t # b
  c
---
&a # b
c: d
---
a:
b: c
---
? "a
  b"
: c
---
theFirstRatherLongIdentifier theSecondRatherLongIdentifier theThirdRatherLongIdentifier: a
---
theFirstRatherLongIdentifier: !t theSecondRatherLongIdentifier theThirdRatherLongIdentifier
---
{ a, b }
---
{ a, : }
---
[? a]
---
a: "b


  c"
---
a: b

  c
---
a: >-

  b
---
a: >+

---
- >2
    some words that run on for long enough to reach well past the end of the line some words that run on for long enough to reach well past the end of the line
---
a:
  # prettier-ignore
  - [b,
     c]
  - d
---
# prettier-ignore
a:   |2
    b
c:   d
---
a: {
    # prettier-ignore
    b:   c,
    d: e,
  } # f
