"""What every HTTP door shares: the application, errors, CORS and the server."""
