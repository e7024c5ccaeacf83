"""What a review is written as: JSON, BCF, terminal text and drawings."""
