"""The front doors. Each module here has ``setup(app)``, and none has any search logic."""
