"""Output on terminals that lack some characters."""

import os
import subprocess
import sys

import pytest

from viz_app.cli.terminal import in_ascii


@pytest.mark.parametrize(("encoding", "arc"), [("cp1252", "é->Lodz"), ("ascii", "e->Lodz")])
def test_only_what_the_encoding_lacks_is_spelt_out(encoding, arc):
    done = subprocess.run(
        [sys.executable, "-m", "viz_app", "run", "comparability", "-"],
        input="é Łodź\n".encode(),
        capture_output=True,
        env={**os.environ, "PYTHONIOENCODING": encoding},
    )
    assert f"orientation: {arc}\n" in done.stdout.decode(encoding).replace("\r", "")


def test_every_character_has_a_spelling():
    spelt = in_ascii("".join(map(chr, [*range(160, 0x3400), 0x6771, 0xD55C, 0xDCE9, 0x1F600])))
    assert spelt.isascii() and spelt.isprintable()
    assert spelt.endswith("<U+DCE9><grinning face>")
