"""What tagsmith prints: findings in each format, code frames, diffs and progress."""
