"""Cataloguing: forms, checks and saving of records, and the authorities that staff edit."""
