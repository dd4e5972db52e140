"""Plain data for what a frame shows, with layouts and the theme. It knows no algorithm."""
