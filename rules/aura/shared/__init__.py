"""Analysis and tables that the rules of the group `aura` draw on. No module here is a rule."""
