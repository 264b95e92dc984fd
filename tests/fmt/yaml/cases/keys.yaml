? short
: value
? lonely
? [a, b]
? - a
  - b
: - c
? |
  literal
: text
? two
  lines
: value
[aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa, bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb]: wide
{x: 1}: narrow
plain:
  : no key
bare:
  :
members: !!set
  red:
  ? green
others: &colours !<tag:yaml.org,2002:set>
  blue:
not a set: !group
  ? black
