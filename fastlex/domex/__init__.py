"""Domex, the DOM expression language."""
