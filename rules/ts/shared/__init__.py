"""Analysis and tables that the rules of the group `ts` draw on. No module here is a rule."""
