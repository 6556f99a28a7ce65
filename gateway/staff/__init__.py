"""The people who may use the back office: users, sessions, tokens, and the log of their work."""
