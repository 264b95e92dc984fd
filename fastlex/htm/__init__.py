"""An `html` template that htm may read. It follows JSX, and not a browser."""
