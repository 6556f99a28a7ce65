"""The subcommands. Each module has a click ``command``.

`tongcha --help` imports them all, so each imports what it works with only once it runs.
"""
