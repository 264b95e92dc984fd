"""What only the build and contributors run. None of it is installed."""
