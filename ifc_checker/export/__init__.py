"""The structural model, written for other programs."""
