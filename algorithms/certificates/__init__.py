"""Sequential searches for witnesses, off the clock.

They explain a verdict that the machine has reached, and never replace it.
"""
