"""Z39.50 version 3 on the wire, for both the server and the client."""
