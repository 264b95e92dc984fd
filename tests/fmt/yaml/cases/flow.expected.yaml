ports: [80, 443, 8080]
labels: { app: shop, tier: web }
empty: [{}, []]
json: { "a": 1, "b": [true, null] }
pairs: [a: 1, b: 2, ? c, : d, : ]
keys: { alone, valueless, explicit: 1, : }
annotated: [&first a, !!str b, !!null , *first]
long:
  [
    aaaaaaaaaaaaaaaaaaaaaaaaa,
    bbbbbbbbbbbbbbbbbbbbbbbbb,
    ccccccccccccccccccccccccc,
  ]
longer:
  [
    aaaaaaaaaaaaaaaaaaaaaaaaa,
    bbbbbbbbbbbbbbbbbbbbbbbbb,
    { ccccccccccccccccccccccccc: 1 },
  ]
spaced:
  {
    first: aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa,
    second: 2,

    third: bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb,
  }
joined: [a, b]
tall: [
    "one
    two",
    three,
  ]
tall value: { key: one
      two }
