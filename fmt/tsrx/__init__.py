"""Prints what TSRX adds to TSX."""
