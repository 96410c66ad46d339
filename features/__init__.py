"""The Spanish scenarios: a folder for each part of the circular, a file for each article."""
