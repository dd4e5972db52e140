"""Which steps of an algorithm's forms do the same job, so that switching forms keeps the place."""

# For each setting, groups of steps that do one job. A step is given by the end of its path, and the
# best place to land comes first. A step belongs to the first group that lists it, and steps with
# the same path need no entry.
SAME_JOB = {
    "primitives": (
        ("broadcast/copy", "broadcast/fill", "broadcast/up", "broadcast/down"),
        ("jump", "decide", "absorb", "leave", "count", "gather", "restore"),
        ("bracket-matching/start", "bracket-matching/scan"),
        (
            "bracket-matching/merge",
            "bracket-matching/post",
            "bracket-matching/collect",
            "bracket-matching",
        ),
        ("prime-nodes/quotients", "prime-nodes/lists"),
        ("prime-nodes/roles", "prime-nodes/legs", "prime-nodes/type"),
    ),
    "pivots": (
        # What is built before any pivot.
        (
            "decompose",
            "slices/search",
            "slices/search/visit",
            "slices/blocks",
            "slices/forests",
            "local tree",
            "local tree/createtree/p4",
            "local tree/createtree/prime",
            "local tree/createtree/cotree",
            "local tree/representatives",
            "local tree/splitters",
        ),
        ("leaves", "read", "place"),
        # Finding a vertex that may go in front.
        (
            "pass 1",
            "pass 1/cycle",
            "pass 1/pivot",
            "sources",
            "pass 1/start",
            "pass 1/splitter",
            "pass 1/everyone",
            "place",  # for a graph without a prime node, which has no passes
        ),
        # Putting it there.
        ("pass 2/start", "block/restart", "block/take", "place"),
        # The pivots that direct the edges.
        (
            "pass 2",
            "pass 2/cycle",
            "pass 2/pivot",
            "block",
            "block/near",
            "block/descend",
            "block/climb",
            "block/sweep",
            "pass 2/splitter",
            "pass 2/everyone",
            "place",
        ),
        # The test that would fail if the orientation were not transitive.
        ("transitivity", "triangles", "verify", "count"),
    ),
}


def same_job(setting: str, path: tuple[str, ...]) -> list[tuple[str, ...]]:
    """The paths under which the forms of a setting may do this step's job, the best first."""
    for group in SAME_JOB[setting]:
        ends = [tuple(step.split("/")) for step in group]
        for end in ends:
            if path[-len(end) :] == end:
                return [(*path[: -len(end)], *other) for other in ends]
    return [path]
