"""Comments: which node each belongs to, decided once before printing, and how they print."""
