"""The numbers of tagsmith's releases, by which an upgrade fails no run that passed before it.

A rule has a `since`: the release that brought it. So has each place in which rules run, such as a
dialect or a sort of markup. Settings have the release that they were written for. What is newer
than the settings only warns: see `lint.settings.choice`.
"""

FIRST = 1
UNSTATED = 2  # the last release whose settings could not say which one they were written for
CURRENT = 3
