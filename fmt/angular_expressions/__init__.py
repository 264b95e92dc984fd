"""What the expressions of Angular have that the printers of JavaScript do not know."""
