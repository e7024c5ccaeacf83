"""From the members of a block to its structural model."""
