"""A back office examined from its own files: a pack of sessions goes in, its answers come out.

`writing` and `reading` keep a pack on disk, and `answers` finds a system's files. A module for each
segment turns both into a `paper` of `questions`, which `source` hands to the verdict. `divergence`
then tells the failures in order of session.
"""
