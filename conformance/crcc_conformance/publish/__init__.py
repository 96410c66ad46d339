"""What is published: the site, and the circular as its input."""
