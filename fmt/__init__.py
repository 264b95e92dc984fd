"""Tree to layout to text, and the proof that nothing changed. One subpackage per language."""

import fastlex  # noqa: F401, for it knows where the compiled modules are
