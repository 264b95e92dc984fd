--- |
text in the first column
--- >+
 kept

--- |
 padded  
---
one: 1
two: |
  text

# after a scalar
---
key: |+
  kept

...
