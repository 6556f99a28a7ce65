"""A live target as a source: what is sent, what is fetched, and how it is ranked and kept."""
