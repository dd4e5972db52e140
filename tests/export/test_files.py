"""The permissions of what is exported, and the licence of the fonts that it carries."""

import os

import pytest
from fontTools.ttLib import TTFont

from viz_app.export.destination import replacing
from viz_app.resources import data_folder

LICENCE = 13  # the number of that entry in a font's table of names


@pytest.mark.parametrize("is_folder", [False, True])
def test_a_draft_is_made_in_a_folder_with_ordinary_permissions(tmp_path, is_folder):
    """On Windows it inherits them from that folder, and keeps them when it is moved."""
    mask = os.umask(0o022)
    try:
        (ordinary := tmp_path / "ordinary").mkdir()
        with replacing(tmp_path / "out", is_folder) as draft:
            draft.touch()
            assert draft.parent.stat().st_mode == ordinary.stat().st_mode
    finally:
        os.umask(mask)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["ordinary", "out"]


@pytest.mark.parametrize("name", ["DejaVuSans.ttf", "DejaVuSans-Bold.ttf"])
def test_the_licence_file_has_every_notice_that_is_in_the_font(name):
    folder = data_folder("assets") / "fonts"
    with TTFont(folder / name) as font:
        notices = " ".join(font["name"].getDebugName(LICENCE).split())
    assert "Arev" in notices
    assert notices in " ".join((folder / "LICENSE").read_text(encoding="utf-8").split())
