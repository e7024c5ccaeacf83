"""Records and mappings to elements with roles, levels and axes."""
