"""The expressions in the templates of Angular, which are read into the nodes of JavaScript."""
