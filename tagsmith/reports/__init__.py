"""The formats in which `tagsmith lint` prints its findings."""
