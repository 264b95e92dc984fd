"""Builds one library for each language and layer.

`staging` joins the lowered and the hand-written modules of each unit into one Cython file,
`compiling` turns that into a library, and `manifest` tells `fastlex.loading` where each module is.
"""
