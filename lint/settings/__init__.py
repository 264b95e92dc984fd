"""Which rules run and how: selection, presets, and settings written in comments."""
