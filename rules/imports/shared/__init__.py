"""Analysis that the rules of the group `imports` draw on. No module here is a rule."""
