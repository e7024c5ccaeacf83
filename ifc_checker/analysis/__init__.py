"""Weights, stiffness, forces and deflections. What a code prescribes comes in through the rule set."""
