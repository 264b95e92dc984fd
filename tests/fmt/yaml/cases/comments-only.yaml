
  # one


# two
