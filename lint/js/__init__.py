"""What the rules for scripts stand on: early errors, scopes and control flow."""
