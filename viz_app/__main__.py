"""Run the command as `python -m viz_app`."""

import os
import sys


def _leave_current_folder() -> None:
    """Take the current folder off the path, where `python -m` has put it first.

    It may hold students' submissions, and one named `signal.py` would be imported. The folder
    stays if pramviz itself is there. With a plugin it goes last, for the plugin's own imports.
    """
    folder = os.getcwd()  # noqa: PTH109 - importing pathlib is not safe yet
    is_ours = os.path.dirname(os.path.dirname(__file__)) == folder  # noqa: PTH120
    if sys.path[0] == folder and not is_ours:
        del sys.path[0]
        if any(word.partition("=")[0] == "--plugin" for word in sys.argv):
            sys.path.append(folder)


if __name__ == "__main__":
    _leave_current_folder()
    from .cli import main

    main()
