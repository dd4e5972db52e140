"""A study as one HTML file that needs no server: the page's own plots, with plotly.js inside."""

import json
from html import escape
from string import Template

from plotly.offline import get_plotlyjs

from ..export import fonts
from ..export.inlining import inlined
from ..resources import data_folder
from ..scene.theme import COLORS
from .interactive import results
from .legend import heading
from .study import Study

_STYLE_SHEETS = ("plots/plots.css", "growth/results.css")


def offline_page(study: Study, theme: str) -> str:
    data, title = json.dumps(results(study, theme), ensure_ascii=False), heading(study)
    assets = data_folder("assets")
    template = (assets / "offline" / "growth.html").read_text(encoding="utf-8")
    return Template(template).substitute(
        title=escape(title),
        fonts=fonts.embedded(data + title),
        families=fonts.FAMILIES,
        colors="".join(f"--{name}:{value};" for name, value in COLORS[theme].items()),
        style="".join((assets / "player" / name).read_text("utf-8") for name in _STYLE_SHEETS),
        plotly=get_plotlyjs(),
        script=inlined(assets / "player" / "growth" / "results.js"),
        data=data.replace("<", "\\u003c"),
    )
