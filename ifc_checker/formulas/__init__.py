"""Pure functions of numbers, in any consistent units. They import nothing of ours, and hold no figure of any code."""
