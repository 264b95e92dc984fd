"""Bytes to tokens to a lossless tree, with syntax errors. One subpackage per language."""

from fastlex import loading

loading.install()
