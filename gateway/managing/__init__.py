"""Managing repositories from the back office: creating, importing, ingesting, choosing fields."""
