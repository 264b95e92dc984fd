"""Visualforce pages, and the merge fields in their scripts. The kinds are those of `fastlex.js`."""
