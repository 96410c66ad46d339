"""The replies of a live run, kept beside its reports so that they can be judged again."""
