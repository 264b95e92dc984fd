"""Bytes to tokens to a lossless tree, with syntax errors. One subpackage per language."""
