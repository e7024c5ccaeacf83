"""Rule results, and the issues they are grouped into."""
