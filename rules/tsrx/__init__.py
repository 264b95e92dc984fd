"""Rules for what TSRX adds to TSX, in both editions."""
