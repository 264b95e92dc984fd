"""Markdown: CommonMark, GitHub's extensions, math, template tags, wiki links and front matter."""
