"""The inside of an `html` tagged template, with a placeholder word for each `${ }`."""
