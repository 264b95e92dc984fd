"""MDX as its first edition read it, which is how Prettier divides a file to lay it out."""
