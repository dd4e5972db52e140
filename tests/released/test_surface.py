"""Programs that were written against a release keep working."""

import json

from tests.released import surface
from tests.released.observing import post, server
from tests.released.stored import each_entry, each_release, stored


def takes_the_same_calls(old, new):
    """The old parameters stand in their old places, and a new one can be left out."""
    if not (isinstance(old, list) and isinstance(new, list)):
        return new == old or (old == "class" and new is not None)
    placed = [word for word in old if not word.startswith(("keyword ", "**"))]
    are_optional = all("=" in word or word[0] == "*" for word in new if word not in old)
    return new[: len(placed)] == placed and set(old) <= set(new) and are_optional


@each_release
def test_public_names_keep_their_signatures(release):
    today = surface.signatures()
    changed = {
        name: (old, today.get(name))
        for name, old in stored(release, "signatures").items()
        if not takes_the_same_calls(old, today.get(name))
    }
    assert changed == {}


@each_entry("flags", "command, flags")
def test_a_command_keeps_its_flags_and_their_choices(release, command, flags):
    today = surface.flags()[command]
    for name, old in flags.items():
        new = dict(today[name])
        if "choices" in old:  # there may be more of them, or any word may do
            new["choices"] = [c for c in old["choices"] if c in new.get("choices", [c])]
        assert new == old, name
    assert [name for name in today.keys() - flags.keys() if today[name].get("required")] == []


@each_entry("phases", "algorithm, phases")
def test_a_phase_keeps_its_name(release, algorithm, phases, tmp_path):
    sample, path = stored(release, "defaults")[algorithm], tmp_path / "a.json"
    for phase in phases:
        assert surface.refusal_of_phase(algorithm, sample, phase, path) is None
    assert "unheard-of" in surface.refusal_of_phase(algorithm, sample, "unheard-of", path)


@each_release
def test_the_routes_stay_and_take_the_same_requests(release):
    assert set(stored(release, "routes")["all"]) <= set(surface.routes())
    for route, (body, fields) in stored(release, "requests").items():
        assert set(fields) <= set(post(route, body)), route


def test_growths_progress_still_has_its_plot_as_an_svg():
    reply = (
        server()
        .test_client()
        .post("/_player/growth", data={"algorithm": "reduction", "sizes": "4,8"})
    )
    messages = map(json.loads, reply.get_data().splitlines())
    *_, piece = (message["piece"] for message in messages if "piece" in message)
    assert piece.keys() >= {"svg", "notes", "tables", "sizes"} and piece["svg"].startswith("<svg")
