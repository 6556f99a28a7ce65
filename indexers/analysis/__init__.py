"""Turn text into the tokens that every engine indexes and searches."""
