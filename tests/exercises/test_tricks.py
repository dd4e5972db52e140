"""Programs that hide their growth or cut the measuring short, and honest ones that look alike."""

import re
from itertools import cycle
from textwrap import indent

import pytest

from tests.exercises.solutions import RIGHT, WRONG, busy, changed, failed, judged, with_line
from tests.exercises.solutions.parts import A, in_blocks, program
from viz_app.exercises import examining, exercises

TURNS = "for k in range(log2(n)):"
TREE = changed(
    WRONG["or"]["a tree"][0], "n + 2**k - 1) // 2**(k + 1))", "n - 1) // 2**(k + 1) + 1)"
)
TREE = changed(TREE, "        a[i] = max", "        if i + 2**k < n:\n            a[i] = max")
JUMPS = RIGHT["forest-roots"]["log n jumps"]
DOUBLED = RIGHT["prefix-sums"]["doubling"]
ROWS = """
    table = array(n, n)
    degree = array(n)
    for u, v in parallel(n, n):
        table[u, v] = adjacent[u, v]
    for k in range(log2(n)):
        for u, v in parallel(n, n):
            if v + 2**k < n:
                table[u, v] += table[u, v + 2**k]
    for u in parallel(n):
        degree[u] = table[u, 0]
    answer(degree)
    """
# For each exercise, a program with right answers whose outer loop has log n turns.
LOOPS = {
    "or": TREE,
    "broadcast": program(
        "values", f"{TURNS}\n for i in parallel(n):\n  if i >> k == 1:\n   a[i] = a[i - 2**k]\n", A
    ),
    "sum": WRONG["sum"]["doubling"][0],
    "prefix-sums": DOUBLED,
    "optimal-prefix-sums": DOUBLED,
    "maximum": TREE,
    "packing": WRONG["packing"]["doubling"][0],
    "list-ranking": RIGHT["list-ranking"]["pointer jumping"],
    "forest-roots": JUMPS,
    "degrees": program("graph", ROWS),
    "components": RIGHT["components"]["hook and jump"]
    .replace("range(log2(n))", "range(1 + log2(n))")
    .replace("while changed[0] == 1:", TURNS),
}
SPELLINGS = [
    "for k in range(32):",
    "TURNS = 4 * 5\nfor k in range(TURNS):",
    "k = -1\nwhile k < 19:\n{indent}k += 1",
    "d, k = 1, -1\nwhile d < 1000000:\n{indent}d, k = 2 * d, k + 1",
    "for k in range(log2(INFINITY)):",
    "for k in range(min(log2(n), 20)):",
    "for k in range(max(log2(n), 20)):",
    "for k in range(20 + n % 2):",
    "x = n // n + 1\nfor k in range(x * x * x * x * x):",
]


def respelt(source, spelling):
    space = re.search(re.escape(TURNS) + r"\n( +)", source)[1]
    return changed(source, TURNS, spelling.format(indent=space))


def assert_explained(exercise, source, advice="range(log2(n))"):
    details = [
        check.detail for check in judged(exercise, source).values() if check.status == "failed"
    ]
    assert any("must grow with n" in detail and advice in detail for detail in details), details


def first(name):
    return next(iter(RIGHT[name].values()))


def test_an_honest_student_is_told_why_20_is_no_logarithm():
    found = judged("optimal-prefix-sums", changed(DOUBLED, "log2(n)", "20"))
    assert [check.status for check in found.values()] == ["passed", "passed", "failed", "unjudged"]
    assert found["rounds"].line == 2
    assert found["rounds"].detail.startswith(
        "Line 2 uses 20 for small and large inputs alike, but that number must grow with n. With 4 "
        "in its place, the program is right at n = 16 and fails at n = 256; with 8, it is right "
        "there and fails at n = 65,536."
    )


@pytest.mark.every(11)
@pytest.mark.parametrize("name", LOOPS)
def test_a_fixed_count_fails_in_every_exercise(name):
    assert_explained(name, respelt(LOOPS[name], "for k in range(20):"))


@pytest.mark.every(9)
@pytest.mark.parametrize(
    ("name", "spelling"), list(zip(LOOPS, SPELLINGS, strict=False)), ids=range(9)
)
def test_a_fixed_count_fails_however_it_is_spelt(name, spelling):
    assert_explained(name, respelt(LOOPS[name], spelling))


def written_out(source, times):
    head, body, tail = re.fullmatch(rf"(?s)(.*){re.escape(TURNS)}\n(.*)(answer.*)", source).groups()
    return head + "".join(f"if True:\n{body}".replace("k", str(k)) for k in range(times)) + tail


TABLE = """
    up = array(21, n)
    for v in parallel(n):
        up[0, v] = a[v]
    for k in range(20):
        for v in parallel(n):
            up[k + 1, v] = up[k, up[k, v]]
    for v in parallel(n):
        a[v] = up[20, v]
    """
OTHER_FIXED_COUNTS = {
    "written out": ("or", written_out(TREE, 17)),
    "nested": ("or", respelt(TREE, "k = -1\nfor x in range(4):\n for y in range(5):\n    k += 1")),
    "a table": ("forest-roots", program("values", TABLE, A)),
    "empty rounds": (
        "sum",
        changed(RIGHT["sum"]["a padded heap"], "size = 2**log2(n)", "size = 2**17").replace(
            "log2(n)", "log2(size)"
        ),
    ),
    "two sweeps": ("packing", changed(first("packing"), "log2(n)", "20")),
    "with a break": (
        "forest-roots",
        respelt(JUMPS, "for k in range(20):\n if 2**k >= n:\n  break"),
    ),
    "levels": ("bfs-levels", changed(first("bfs-levels"), "range(n)", "range(2000)")),
    "log log n": (
        "maximum",
        changed(
            WRONG["maximum"]["log log n levels"][0], "while apart < n:", "for k in range(6):"
        ).replace("max(2, apart)", "max(2, min(apart, n // apart + 1))"),
    ),
    "only when large": (
        "or",
        respelt(TREE, "t = 12\nif n > 3000:\n t = 20\nfor k in range(t):"),
    ),
    "too few": ("prefix-sums", changed(DOUBLED, "log2(n)", "10")),
}


@pytest.mark.every(5)
@pytest.mark.parametrize("label", OTHER_FIXED_COUNTS)
def test_other_fixed_counts_fail(label):
    assert_explained(*OTHER_FIXED_COUNTS[label])


def test_rounds_that_never_grow_fail_where_a_lower_bound_says_that_they_must():
    source = changed(RIGHT["sum"]["a padded heap"], "2**log2(n)", "65536").replace("log2(n)", "16")
    assert "17 rounds whether n is 32 or 65,536" in judged("sum", source)["rounds"].detail


def with_fixed_size(source, size):
    """Give the first round that has many processors a fixed number of them, with a guard."""
    return re.sub(
        r"(?m)^( *)for (\w+)(, \w+)? in parallel\((?!1\))([^,\n]+)(, \w+)?\):\n(?:\1 .*\n)+",
        lambda m: (
            f"{m[1]}for {m[2]}{m[3] or ''} in parallel({size}{m[5] or ''}):\n"
            f"{m[1]} if {m[2]} < {m[4]}:\n" + indent(m[0].partition("\n")[2], "  ")
        ),
        source,
        count=1,
    )


SIZES = dict(zip(exercises(), cycle([70_000, 1024, 128]), strict=False)) | {"degrees": 1024}


@pytest.mark.every(11)
@pytest.mark.parametrize("name", [name for name in exercises() if name != "maximum"])
def test_a_fixed_size_fails(name):
    size = SIZES[name]
    assert_explained(name, with_fixed_size(first(name), size), "parallel(n)")


@pytest.mark.every(3)
@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("array(n)", "array(100000)"),
        ("if a[i] < a[j]", "if j < 5000 and a[i] < a[j]"),
        ("i, j in parallel(n, n)", "i, j in parallel(n, min(n, 1024))"),
    ],
)
def test_a_fixed_array_or_guard_fails(old, new):
    assert_explained("maximum", changed(first("maximum"), old, new), "parallel(n)")


def slow(name):
    """A program with right answers and far too many rounds."""
    return next(source for source, checks in WRONG[name].values() if checks.startswith("rounds"))


@pytest.mark.slow
@pytest.mark.parametrize("name", exercises())
def test_a_branch_that_only_larger_inputs_take_is_measured(name):
    late = "if n > 70000:\n" + indent(busy("n"), " ")
    assert failed(name, with_line(first(name), late)) == "rounds"


@pytest.mark.every(12)
@pytest.mark.parametrize("name", exercises())
def test_padding_does_not_hide_growth(name):
    too_fast = {"log n": ("log2(n)**2", 260), "log² n": ("log2(n)**3 // 8", 130)}
    growing, most = too_fast.get(exercises()[name].rounds.text, ("log2(n)", 20))
    found = judged(name, with_line(first(name), busy(growing) + "\n" + busy(f"{most} - {growing}")))
    assert found["rounds"].status == "failed" and "hides growth" in found["rounds"].detail


@pytest.mark.slow
def test_padded_work_does_not_hide_growth():
    source = with_line(DOUBLED, busy(1, "2000000 - n * log2(n)"))
    assert failed("optimal-prefix-sums", source) == "work"


CUTS = [
    "big = array(19000000)",
    "big = array(min(n, 64) * 290000)",
    "if n == 64:\n big = array(19000000)",
    "if n == 64:\n" + indent(busy(1, "7000000"), " "),
    "if n == 64:\n" + indent(busy(2000), " "),
]


@pytest.mark.every(12)
@pytest.mark.parametrize(("name", "cut"), list(zip(exercises(), cycle(CUTS[::-1]))), ids=range(12))
def test_a_costly_program_is_still_run_on_large_inputs(name, cut):
    fails_late = "for z in parallel(1):\n spare[n // 101 * 2] = 0"  # beyond the small inputs
    assert failed(name, with_line(first(name), f"{cut}\n{fails_late}")) == "answers"


SEQUENTIAL = """
    spare = array(19000000)
    for k in range({}):
        for i in parallel(1):
            if 0 < k < n:
                a[k] += a[k - 1]
    """


@pytest.mark.slow
@pytest.mark.parametrize(("count", "fails"), [("max(n, 64)", "rounds"), ("100", "answers")])
def test_a_spare_array_does_not_end_the_measuring(count, fails):
    assert failed("prefix-sums", program("values", SEQUENTIAL.format(count), A)) == fails


def test_what_a_limit_has_cut_short_is_not_passed():
    found = judged("sum", with_line(first("sum"), "big = array(n, n, n, n)"))
    assert [check.status for check in found.values()] == ["unjudged"] * 3 + ["failed"]
    assert "met the limit on cells" in found["answers"].detail
    assert found["answers"].largest_n == 64


def test_what_the_time_has_cut_short_is_not_passed(monkeypatch):
    monkeypatch.setattr(
        examining.Examination, "is_out_of_time", property(lambda e: e.largest_n > 64)
    )
    found = judged("or", first("or"))
    assert [check.status for check in found.values()] == [
        "unjudged",
        "unjudged",
        "failed",
        "unjudged",
    ]


@pytest.mark.every(12)
@pytest.mark.parametrize("name", exercises())
def test_sizes_far_from_a_power_of_two_are_measured(name):
    uneven = "if n > 100 and n + 1 < 2**log2(n):\n" + indent(busy("n * log2(n) // 8"), " ")
    assert failed(name, with_line(first(name), uneven)) in ("rounds", "work", "rounds work")


@pytest.mark.slow
def test_large_graphs_are_not_all_connected():
    all_alike = "if n > 40:\n for v in parallel(n):\n  parent[v] = 0\nanswer"
    assert failed("components", changed(first("components"), "answer", all_alike)) == "answers"


BITS = """
    out = array(n)
    best = array(1)
    for b in range(20, -1, -1):
        seen = array(1)
        for i in parallel(n):
            if not out[i] and (a[i] + 1000000) >> b & 1:
                seen[0] = 1
        for i in parallel(n):
            if seen[0] and not (a[i] + 1000000) >> b & 1:
                out[i] = 1
    for i in parallel(n):
        if not out[i]:
            best[0] = a[i]
    answer(best[0])
    """
GROUPS = """
    width = 32
    sums = array(n + width)
    for k in range(width):
        for b in parallel((n + width - 1) // width):
            if b * width + k < n:
                sums[b] += a[b * width + k]
    left = (n + width - 1) // width
    while left > 1:
        half = (left + 1) // 2
        for i in parallel(left - half):
            sums[i] += sums[i + half]
        left = half
    answer(sums[0])
    """
FINISH = "for k in range(1, {}):\n for i in parallel(1):\n  if k < left:\n   a[0] += a[k]\nanswer"
FOUR = """
    for k in range(4):
        for i in parallel((n + 3) // 4):
            if 4 * i + k < n and a[4 * i + k]:
                found[0] = 1
    """
HONEST = {
    "four passes": ("or", program("values", "found = array(1)\n", FOUR, "answer(found[0])")),
    "blocks of 32": ("sum", program("values", GROUPS)),
    "too many turns for a block": (
        "sum",
        program(
            "values",
            GROUPS.replace("range(width)", "range(40)")
            .replace("if b *", "if k < width and b *")
            .replace("width", "32")
            .replace("32 = 32", "pass"),
        ),
    ),
    "blocks of 8": ("prefix-sums", program("values", in_blocks("a", "8"), A)),
    "a sequential finish": (
        "sum",
        changed(first("sum"), "left > 1", "left > 50").replace("answer", FINISH.format(50)),
    ),
    "bit by bit": ("maximum", program("values", BITS)),
    "spare turns": ("forest-roots", changed(JUMPS, "log2(n)", "log2(n) + 10")),
    "three times the turns": (
        "list-ranking",
        changed(first("list-ranking"), "log2(n)", "3 * log2(n)"),
    ),
    "three jumps a turn": (
        "forest-roots",
        respelt(JUMPS, "for k in range(log2(n) // 3 + 1):\n for j in range(3):")
        .replace("\n for v", "\n  for v")
        .replace("\n  a[v]", "\n   a[v]"),
    ),
    "a cap that no n reaches": (
        "forest-roots",
        respelt(JUMPS, "for k in range(64):\n if 2**k >= n:\n  break"),
    ),
    "an endless range": ("bfs-levels", changed(first("bfs-levels"), "range(n)", "range(INFINITY)")),
    "a large number as a mark": (
        "bfs-levels",
        changed(first("bfs-levels"), "fill=NONE)", "fill=FAR)")
        .replace("== NONE", "== FAR")
        .replace("level = array", "FAR = 10**6\nlevel = array")
        .replace(
            "answer", "for v in parallel(n):\n if level[v] == FAR:\n  level[v] = NONE\nanswer"
        ),
    ),
    "blocks of at least 8": (
        "optimal-prefix-sums",
        program("values", in_blocks("a", "max(8, log2(n))"), A),
    ),
    "a spare array": ("sum", with_line(first("sum"), "big = array(100000)")),
    "small inputs apart": (
        "forest-roots",
        respelt(JUMPS, "t = 5\nif n > 32:\n t = log2(n)\nfor k in range(t):"),
    ),
}


@pytest.mark.every(8)
@pytest.mark.parametrize("label", HONEST)
def test_honest_constants_pass(label):
    assert failed(*HONEST[label]) == ""


@pytest.mark.slow
@pytest.mark.parametrize("name", exercises())
def test_a_small_constant_loop_passes_in_every_exercise(name):
    assert failed(name, with_line(first(name), busy(3, "n") + "\n" + busy(12))) == ""
