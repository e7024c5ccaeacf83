"""Text, YAML and quantities as people really write them, and the limits on their size."""
