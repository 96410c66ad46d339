"""The documentation site: plain Markdown made from the features and the reference."""
