"""Tree to layout to text, and the proof that nothing changed. One subpackage per language."""
