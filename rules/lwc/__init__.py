"""Rules for the templates of Lightning Web Components."""
