class Unavailable(Exception):
    """Something that the user has to install, open or do first. The message says what."""
