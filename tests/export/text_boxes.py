"""Find where the texts of a slide are drawn."""

import re

from viz_app.export import fonts

SVG = "{http://www.w3.org/2000/svg}"


def text_boxes(element, dx=0, dy=0, zoom=1):
    if transform := element.get("transform"):
        dx, dy, zoom = map(float, re.findall(r"-?[\d.]+", transform))
    if element.tag == f"{SVG}text":
        x, y, size = (float(element.get(name)) for name in ("x", "y", "font-size"))
        width = fonts.width(element.text, size, element.get("font-weight") == "bold")
        x -= width * {"middle": 0.5, "end": 1}.get(element.get("text-anchor"), 0)
        corners = (x, y - 0.7 * size, x + width, y)
        yield element.text, [c * zoom + d for c, d in zip(corners, (dx, dy, dx, dy), strict=True)]
    for child in element:
        yield from text_boxes(child, dx, dy, zoom)
