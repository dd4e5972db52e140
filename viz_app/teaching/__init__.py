"""The interfaces that a lesson implements, and the director that turns a lesson into scenes."""
