"""A module for each group of articles. Wherever there is a choice, the plainest comes first."""
