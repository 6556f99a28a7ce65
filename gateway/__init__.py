"""Configuration, fan-out and merge, the front doors and the command line."""
