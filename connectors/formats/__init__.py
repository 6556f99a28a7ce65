"""One module a file format, and the decoding and parsing that they share."""
