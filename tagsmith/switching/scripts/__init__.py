"""Works out what a linter's settings script exports, without running it."""
