"""Reads ESLint's settings, in each of their forms."""
