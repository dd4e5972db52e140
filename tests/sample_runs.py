"""The scenes of the lessons on the samples, built once for all the tests that read them."""

import hashlib
import os
import pickle
from functools import lru_cache

from viz_app.graphs import samples
from viz_app.lessons import scenes

# The workers of one test run share this folder, which `conftest.py` sets. Loading scenes from it is
# several times faster than building them.
folder = None


def sample_scenes(form, sample=None, **options):
    """Give the scenes of a lesson class on a sample, by default on its first.

    A test that patches the product must call `scenes` itself.
    """
    return list(_scenes(form, sample or form.samples[0], tuple(sorted(options.items()))))


@lru_cache(maxsize=4)
def _scenes(form, sample, options):
    key = repr((form, form.algorithm, form.setting, sample, options))
    path = folder / hashlib.sha256(key.encode()).hexdigest()
    if path.exists():
        return pickle.loads(path.read_bytes())
    built = list(scenes(form(samples()[sample], dict(options))))
    try:
        data = pickle.dumps(built)
    except (AttributeError, pickle.PicklingError):  # a summary keeps a function for its close-up
        return built
    # Another worker must never read half a file.
    unfinished = path.with_suffix(f".{os.getpid()}")
    unfinished.write_bytes(data)
    unfinished.replace(path)
    return built
