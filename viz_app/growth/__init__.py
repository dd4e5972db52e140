"""How rounds and work grow with the input."""
