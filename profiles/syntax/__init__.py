"""Query languages. Each parses into the one query tree."""
