"""Indexes in an OpenSearch cluster: written by the ingest machine, read by any gateway."""
