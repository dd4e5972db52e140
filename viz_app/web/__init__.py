"""The Dash app. It draws scenes, and knows no algorithm by name."""
