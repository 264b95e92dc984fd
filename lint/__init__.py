"""The lint engine: dispatch, scopes, suppressions and fixes. Holds no rule."""
