"""From records to a building, by what carries what. Only here are shapes and names interpreted."""
