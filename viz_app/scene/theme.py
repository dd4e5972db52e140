"""The one theme. The series follow Okabe and Ito's colour-blind-safe hues, darkened on white."""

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
}


def series(k: int) -> str:
    return SERIES[k % len(SERIES)]
