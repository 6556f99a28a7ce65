"""MARC 21, UNIMARC and Chinese MARC: ``read`` and ``write``, with crosswalks as data."""
