"""A catalogue's versions and transaction log, kept in its store beside the records."""
