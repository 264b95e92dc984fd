"""A file of HTML, which a server may read first: Django, Jinja, Liquid, Go, ERB, PHP and the like.

Nothing in a file says whether one does, so `html` and `xhtml` are always read with these hooks.
"""
