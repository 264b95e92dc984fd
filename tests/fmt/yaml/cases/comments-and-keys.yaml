- a # b

# c
- d
---
- a
  # b
- c
---
- a

  # b

  # c
- d
---
a: b
  # c

d: e
---
a:
  b: c # d

e: f
---
a:
  - b
  # c
d: e
---
a:
  b:
    - c
   # d
  e: f
---
a: |
  b
# c
d: e
---
a: []
  # b
c: [d]
  # e
f: g
---
a: # b
  c
---
a:
  # b
  c
---
a: !t # b
  c
---
a: &b
  # c
  d: e
---
[a, # b
 c: d, # e

 f]
---
{a: b,
 # c
}
---
{}
---
{: }
---
{a: , : b, ? c}
---
? a
  # b
: c
---
? a
# b
: c
---
? a # b
: c
---
? # a
  b
: c
---
? a
? b
---
!!set
? a
? b
---
!other
? a
? b
---
? [a]
: b
---
? - a
: b
---
? |
  a
: b
---
? a
  b
: c
---
? [theFirstRatherLongIdentifier, theSecondRatherLongIdentifier, theThirdRatherLongIdentifier]
: a
---
: a
---
a:
: b
---
&a b: *a
*a : c
---
-: a
?: b
---
a: !t
b: &c
---
aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself: *aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself
---
a: "b

  c"
d: 'e
  f'
---
a: "b\
  c"
---
a: 'b\ 
  c'
---
a: 'b\c'
d: "e\"f"
g: "h\ni"
j: 'k''l'
m: '"'
---
aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself: "some words that run on for long enough to reach well past the end of the line\n"
---
aNameThatIsSoVeryLongThatItTakesUpMostOfTheLineAllByItself: some words that run on for long enough to reach well past the end of the line
---
a: [b
  c, d]
---
{"a":b, [c]:d, e:f}
---
a: b%c|d
---
a: !<b> c
---
a: ! b
---
a: |+
  b

c: d
---
a: |
  b


c: d
---
a: |


b: c
---
a: >2
    b
  c
---
- |1
  a
---
a: |- # b
  c
---
a: >
  some words that run on for long enough to reach well past the end of the line some words that run on for long enough to reach well past the end of the line
   some words that run on for long enough to reach well past the end of the line  some words that run on for long enough to reach well past the end of the line
---
|
 a
---
# prettier-ignore
a:   [b,
  c]
d:   e
---
a:
  # prettier-ignore
  b:   c
  d:   e
---
- a
# prettier-ignore
-   b:   c
    d: e
