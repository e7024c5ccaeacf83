"""The structural model in, and displacements, modes and forces out. It knows no shape, role or code."""
