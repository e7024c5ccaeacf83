"""What people stated, as against what was found in the model."""
