"""Analysis and tables that the rules of the group `tsrx` draw on. No module here is a rule."""
