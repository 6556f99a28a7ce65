"""What records and queries mean."""
