"""Cases as JSON Lines, with their answers."""
