"""The colours. The series follow Okabe and Ito's colour-blind-safe hues, darkened on white."""

from functools import cache

SERIES = ("blue", "orange", "green", "purple", "sky", "olive", "brown")

COLORS = {
    "light": {
        "page": "#eef1f5",
        "panel": "#ffffff",
        "rule": "#d3d9e1",
        "ink": "#18212f",
        "muted": "#556173",
        "faint": "#a9b2bf",
        "accent": "#1556b8",
        "alert": "#c4271c",
        "halo": "#f5c400",
        "blue": "#0068a8",
        "orange": "#c76a00",
        "green": "#007d5b",
        "purple": "#b04f89",
        "sky": "#2b93cf",
        "olive": "#857700",
        "brown": "#7a4a2b",
    },
    "dark": {
        "page": "#0d1219",
        "panel": "#171e29",
        "rule": "#323d4e",
        "ink": "#e9eef5",
        "muted": "#a3afc0",
        "faint": "#5a6679",
        "accent": "#86b7ff",
        "alert": "#ff7b70",
        "halo": "#d9b310",
        "blue": "#5aa9f0",
        "orange": "#f2a93b",
        "green": "#35c79a",
        "purple": "#e690c2",
        "sky": "#a2dcf7",
        "olive": "#e0d45a",
        "brown": "#c99a76",
    },
    # In print, names, widths and dashes tell apart what the hues do on a screen.
    "print": {
        "page": "#ffffff",
        "panel": "#ffffff",
        "rule": "#c4c4c4",
        "ink": "#000000",
        "muted": "#555555",
        "faint": "#b4b4b4",
        "accent": "#303030",
        "alert": "#000000",
        "halo": "#bbbbbb",
        "blue": "#000000",
        "orange": "#5c5c5c",
        "green": "#969696",
        "purple": "#343434",
        "sky": "#7a7a7a",
        "olive": "#484848",
        "brown": "#303030",
    },
}


def series(k: int) -> str:
    return SERIES[k % len(SERIES)]


@cache
def mix(color: str, ground: str, share: float) -> str:
    """Blend `share` of a colour into a background. Both are written as #rrggbb."""
    parts = zip(bytes.fromhex(color[1:]), bytes.fromhex(ground[1:]), strict=True)
    return "#" + bytes(round(a * share + b * (1 - share)) for a, b in parts).hex()
