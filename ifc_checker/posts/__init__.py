"""Proposing wall posts and rails that satisfy the rules."""
