"""The standard PRAM algorithms that the papers build on, one a file.

Each is a generator of rounds, opens a step under its own name, and leaves its result in an array
that the caller owns.
"""
