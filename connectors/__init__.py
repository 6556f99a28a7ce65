"""The outside world: file formats, kinds of repository and wire protocols."""
