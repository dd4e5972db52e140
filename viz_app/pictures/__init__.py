"""Pictures that any lesson can draw: graphs, trees, matrices, bands and small examples."""
