"""The building as it was understood: members with their roles, in blocks and levels. Frozen once made."""
