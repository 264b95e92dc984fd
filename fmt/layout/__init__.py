"""The layout engine: documents, and the choice of their line breaks. It knows no language."""
