"""HTML. Its dialects are subpackages beside this one, which extend `hooks.Syntax`."""
