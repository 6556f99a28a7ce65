"""The record store, text analysis, ingest and search engines."""
