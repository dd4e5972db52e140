"""What the Open dialog and the editor are told about a text, and what the command line is."""

import json

import pytest

from algorithms import InputError
from tests.graphs.pasted import AMBIGUOUS, READ, REFUSED
from viz_app.graphs import open_anywhere, read_text, to_link
from viz_app.graphs.writing import as_edge_list
from viz_app.requests.graphs import _draw
from viz_app.requests.lines import describe_lines
from viz_app.requests.readings import Options, reading_notes

OPTIONS = Options(None, "", {}, 256)
EMPTY = {"names": [], "edges": [], "at": []}


def described(text, more=0, **options):
    (reply,) = describe_lines(text.encode(), OPTIONS._replace(**options), more)
    return reply


def drawn(**asked):
    (reply,) = _draw(json.dumps({"drawing": EMPTY, **asked}).encode(), 256)
    return reply


@pytest.mark.parametrize(
    ("text", "roles", "data"),
    [
        (
            "My graph\n# note\nfrom,to\n\na,b\nTotal,1",
            "skipped comment heading data skipped",
            "edge",
        ),
        ("```\n3\na: b\nb: a c\nc: b\n```", "skipped counts data data data skipped", "neighbours"),
        ("a b\n---\n0 1\n1 0\n", "heading skipped data data", "edge"),
        ("a b c d\na b\nb c", "vertices data data", "edge"),
        ("Vertices: a b\nEdges:\na b", "vertices heading data", "edge"),
        ("graph {\na -- b\n}", "data data data", "graph"),
        ("Exercise 1\na b\nb c d e,", "skipped data data", "neighbours"),
    ],
)
def test_each_line_has_its_role(text, roles, data):
    reply = described(text)
    assert ([line["role"] for line in reply["lines"]], reply["data"]) == (roles.split(), data)


def test_a_long_text_shows_its_ends_and_its_faulty_line():
    lines = [f"{k % 9} {k % 7}" for k in range(5000)]
    lines[2499] = '1 "2'
    reply = described("\n".join(lines))
    assert reply["fault"].startswith("Line 2500 ")
    assert [line["number"] for line in reply["lines"] if line["isFaulty"]] == [2500]
    assert len(reply["lines"]) == 41
    assert sum(1 + line["hidden"] for line in reply["lines"]) == 5000
    assert len(described("\n".join(lines), more=200)["lines"]) == 241


def test_binary_data_has_a_fault_and_no_lines():
    (reply,) = describe_lines(b"\x89PNG\r\n\x1a\n\x00\x00", OPTIONS, 0)
    assert "binary" in reply["fault"] and reply["lines"] == []


def test_no_message_in_the_page_names_a_flag():
    texts = [text for texts in READ.values() for text, _ in texts]
    texts += [text for text, *_ in (*AMBIGUOUS, *REFUSED)]
    messages = []
    for text in texts:
        for options in OPTIONS, OPTIONS._replace(name="g.dot", max_vertices=3):
            try:
                messages.append(reading_notes(options.read(text.encode())))
            except InputError as error:
                messages.append(str(error))
    assert not [m for m in messages if "--format" in m or "--max-vertices" in m]
    for words in "Format menu", "too many vertices", "This reads as", "by its name":
        assert any(words in message for message in messages), words


def test_the_command_line_keeps_its_advice(tmp_path):
    path = tmp_path / "g.txt"
    path.write_text("1 2 3\n2 3 4\n3 4 5")
    assert "--format table" in open_anywhere(str(path)).notes[-1]
    path.write_text("1 2 7\n2 3")
    for limit, flag in (None, "--format adjlist"), (1, "--max-vertices"):
        with pytest.raises(InputError) as caught:
            open_anywhere(str(path), max_vertices=limit)
        assert flag in caught.value.command_advice
        path.write_text("a b")


@pytest.mark.parametrize("typed", ["a,b\nb,c", "a-b\nb-c", "a -- b -- c", "a: b\nb: c"])
def test_after_clear_the_editor_reads_as_open_does(typed):
    reply = drawn(text=drawn()["text"] + typed)
    assert (reply["drawing"]["names"], reply["drawing"]["edges"]) == (list("abc"), [[0, 1], [1, 2]])


def test_below_our_own_first_line_the_editor_warns_of_a_name_like_an_edge():
    reply = drawn(text=as_edge_list(read_text("a b")) + "b,c")
    assert reply["drawing"]["names"] == ["a", "b", "b,c"]
    assert "'b,c' is one name" in reply["notes"]


LINK = to_link(read_text("x y\ny z"))


@pytest.mark.parametrize(
    "link",
    [
        f"http://127.0.0.1:8050/?algorithm=cograph&graph={LINK.replace(':', '%3A')}&round=3",
        f"<https://school.example/user/a/proxy/8050/?graph={LINK}#top>",
        f"localhost:8050/?algorithm=cograph&amp;graph={LINK}",
        LINK,
    ],
)
def test_a_link_gives_its_graph_as_a_word_or_in_a_file(link, tmp_path):
    path = tmp_path / "link.txt"
    assert list(open_anywhere(link).graph) == list("xyz")
    for encoding in "utf-8", "utf-8-sig", "utf-16":
        path.write_text(f"{link}\n", encoding)
        assert list(open_anywhere(str(path)).graph) == list("xyz")
        assert list(OPTIONS.read(path.read_bytes()).graph) == list("xyz")


@pytest.mark.parametrize(
    ("link", "cause"),
    [
        ("https://school.example/?exercise=sum", "names no graph"),
        ("https://school.example/graphs/house.gml", "web address, not a graph"),
        (f"https://school.example/?graph={LINK[:-9]}", "cut short"),
        ("https://school.example/?graph=g.txt", "no sample named"),
    ],
)
def test_a_link_without_a_graph_is_refused(link, cause, tmp_path):
    (path := tmp_path / "g.txt").write_text(link)
    for word in link, str(path):
        with pytest.raises(InputError, match=cause):
            open_anywhere(word)


def test_addresses_may_still_be_vertices():
    assert OPTIONS.read(b"https://a.example,https://b.example").size == "2 vertices, 1 edge"
