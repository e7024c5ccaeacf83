"""What is said to people, in their language and their units."""
