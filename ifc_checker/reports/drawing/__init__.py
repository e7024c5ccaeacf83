"""A 2D sheet that renders the same content to SVG and PNG."""
