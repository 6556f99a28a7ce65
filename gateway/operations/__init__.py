"""Running in production: admission, metrics, mending indexes, and backups."""
