"""Putting the cases to a live candidate."""
