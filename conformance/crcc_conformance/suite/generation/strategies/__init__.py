"""A module for each in the reference's `rules/`. In every choice, the plainest comes first."""
