"""The app around the algorithms: graph -> snapshots -> lesson -> scenes -> page."""
