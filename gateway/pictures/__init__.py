"""Pictures as the public gets them: of a fitting size, in a browser's formats, with no location."""

from profiles.errors import TongchaError

#: In a repository's folder. Hidden, so that an ingest of a folder around it does not see it.
COPIES = ".pictures"


class Withheld(TongchaError):
    """The file must not be sent as it is, and no copy of it can be made."""
