"""Many submissions, each reviewed in a process of its own."""
