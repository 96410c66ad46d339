"""The articles, as formulas and procedures. Every module here is loaded by the registry."""
