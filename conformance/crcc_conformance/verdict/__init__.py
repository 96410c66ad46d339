"""From a candidate's replies to a verdict."""
