"""Reaching a candidate: a process, a URL, a Python object or the reference, all by one protocol."""
