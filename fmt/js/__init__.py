"""Prints ECMAScript, TypeScript and JSX. Each module is named for the construct that it lays out."""
