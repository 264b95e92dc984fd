   # About the file


# About the first key
name: shop    # trailing
empty:    # where a value would be
empty with more: # first
    # second
items: # after the key
# before the first item

- one # trailing
  # under the item

# before the second item
-   # before its value
  two
- # nothing here
- &anchor # nor here
- key: value

  # under the item, after a blank line
# one

# two
- three
  # so the blank line above goes
resources: {}
    # limits:
    #   cpu: 1
number: 1
    # under a scalar
outer:
    inner:
        deep: 1
        # ends inner
    # ends outer
# leads next
        # cannot go back in
next:
    # before a scalar
    text
anchored: &a # in the middle
    key: value
tagged: !t
    # one
    # two
    - item
&b annotated key: value
  # not under it
header: # moves
    |
    text
? explicit # trailing
: value
? key
  # under the key
# before the colon
: # before the value
  value
? # before the key
  other key
: value
? - lone
  # under a lone key

# At the end

# of the file
