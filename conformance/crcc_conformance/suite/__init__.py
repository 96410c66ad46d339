"""What is asked: the scope, its cases, their generators, and the wrong implementations."""
