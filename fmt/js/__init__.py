"""Prints ECMAScript, TypeScript and JSX. Each module is named for its construct."""
