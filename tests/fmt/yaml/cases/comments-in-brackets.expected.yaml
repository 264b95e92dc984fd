list: [
    # before
    a, # after

    b,
    # last
  ]
opening: # goes to the key
  [a]
nested:
  - [
      [a], # goes to the list before
      [b],
    ]
  - !t [
      # leads the first entry
      a,
    ]
  - {
      a: 1, # after a pair

      ? b
      # before the colon
      : 2,
      c: 3, # last

    }
  - [a] # after the bracket
