"""Checks the expected files of the formatter's tests against Prettier. It needs Node."""
