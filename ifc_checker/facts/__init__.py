"""The subjects and facts that rules can speak of."""
