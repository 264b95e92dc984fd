"""Works out what a settings script exports, without running it.

`modules.Modules` reads all that it can and lists the rest, which suits `tagsmith init`.
`exact.ExactModules` never gives a value that might be wrong, which a formatter's style needs.
"""
