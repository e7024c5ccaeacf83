class InputError(Exception):
    """A model, project, mapping or rule file that cannot be used. The message names the file and the cause."""
