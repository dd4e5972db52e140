"""Solutions for connected components."""

from .parts import busy, changed, program, with_line

RIGHT, WRONG = {}, {}

# Components

SINGLETONS = """
    parent = array(n)
    changed = array(1, fill=1)
    for v in parallel(n):
        parent[v] = v
    """
JUMPS = """\
    for k in range(log2(n)):
        for v in parallel(n):
            parent[v] = parent[parent[v]]
"""
HOOK_DOWN = """\
while changed[0] == 1:
    for v in parallel(n):
        changed[0] = 0
        busy[v] = 0
    for e in parallel(2 * m):
        mine = parent[tail[e]]
        other = parent[head[e]]
        if other < mine:
            parent[mine] = other
            changed[0] = 1
"""
HOOK_THE_REST = """\
    for v in parallel(n):
        if parent[v] != was[v]:
            busy[v] = 1
            busy[parent[v]] = 1
    for e in parallel(2 * m):
        mine = was[tail[e]]
        if busy[mine] == 0 and was[head[e]] != mine:
            parent[mine] = was[head[e]]
"""
REMEMBER = "        busy[v] = 0\n        was[v] = parent[v]\n"
FOREST = program("graph", SINGLETONS, "busy = array(n)\nwas = array(n)\n")
hook_and_jump = (
    FOREST
    + changed(HOOK_DOWN, "        busy[v] = 0\n", REMEMBER)
    + HOOK_THE_REST
    + JUMPS
    + "answer(parent)\n"
)
STARS = """\
    for v in parallel(n):
        star[v] = 1
    for v in parallel(n):
        if parent[v] != parent[parent[v]]:
            star[v] = 0
            star[parent[parent[v]]] = 0
    for v in parallel(n):
        star[v] = min(star[v], star[parent[v]])
"""
awerbuch_shiloach = (
    program(
        "graph",
        """
        parent = array(2 * n)
        star = array(2 * n)
        changed = array(1, fill=1)
        label = array(n)
        for v in parallel(2 * n):
            parent[v] = v % n
        """,
    )
    + f"""\
while changed[0] == 1:
    for i in parallel(1):
        changed[0] = 0
{STARS}\
    for e in parallel(2 * m):
        if star[tail[e]] == 1 and parent[head[e]] < parent[tail[e]]:
            parent[parent[tail[e]]] = parent[head[e]]
{STARS}\
    for e in parallel(2 * m):
        if star[tail[e]] == 1 and parent[head[e]] != parent[tail[e]]:
            parent[parent[tail[e]]] = parent[head[e]]
    for v in parallel(n):
        if parent[v] != parent[parent[v]]:
            parent[v] = parent[parent[v]]
            changed[0] = 1
""".replace("parallel(n)", "parallel(2 * n)")
    + "for v in parallel(n):\n    label[v] = 1000 - parent[v]\nanswer(label)\n"
)
RIGHT["components"] = {"hook and jump": hook_and_jump, "one jump a phase": awerbuch_shiloach}
WRONG["components"] = {
    "off by one": (changed(hook_and_jump, "parallel(2 * m)", "parallel(m)"), "answers"),
    "only hooks down": (FOREST + HOOK_DOWN + JUMPS + "answer(parent)\n", "rounds work"),
    "trusts the first writer": (
        program(
            "graph",
            """
            model("crcw-priority")
            label = array(n)
            for k in range(log2(n)):
                for u, v, w in parallel(n, n, n):
                    if adjacent[u, w] and adjacent[w, v]:
                        adjacent[u, v] = 1
            for u, v in parallel(n, n):
                if u == v or adjacent[u, v]:
                    label[u] = v
            answer(label)
            """,
        ),
        "answers",
    ),
    "a log factor": (
        with_line(hook_and_jump, busy("log2(n)", "(n + m) * log2(n)**2 // 4")),
        "work",
    ),
    "a log factor of rounds": (with_line(hook_and_jump, busy("log2(n)**3 // 2")), "rounds"),
}
