"""Where the assets and the samples are."""

from pathlib import Path


def data_folder(name: str) -> Path:
    """Find a data folder, which is inside the package in a wheel and beside it in a checkout."""
    package = Path(__file__).resolve().parent
    installed = package / "data" / name
    return installed if installed.is_dir() else package.parent / name
