"""GIF and MP4. Both are written a frame at a time, so their length costs no memory."""

import io
from collections.abc import Generator, Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np
from PIL import GifImagePlugin, Image, ImageChops, ImageColor

from ...scene.model import Panel
from ...scene.motion import tweens
from ...scene.scene import Scene
from ...scene.theme import COLORS, mix
from ...scene.tweens import between
from ..choices import PANELS
from ..frame_plan import FramePlan
from ..rendering import pngs
from ..svg import Slides

LAST_PAUSE = 3.0  # seconds, added to the last frame
FPS, GIF_FPS = 24, 20  # a GIF counts in hundredths of a second
MOVE_SECONDS, FAST_SECONDS = 0.8, 0.3  # as in the page: a move, and a frame too short for one
# sRGB, coded with BT.709's matrix in the limited range. Without the tags, players guess.
COLOR_TAGS = {"color_primaries": 1, "color_trc": 13, "colorspace": 1, "color_range": 1}


def _seconds(plan: FramePlan, scene: Scene) -> float:
    is_followed = (
        plan.choices.is_lecture and scene.presents_idea and scene.present_layout.is_covered
    )
    return plan.choices.seconds + LAST_PAUSE * (scene.round == plan.rounds[-1] and not is_followed)


def write_gif(plan: FramePlan, path: Path) -> Generator[None, None, None]:
    """One palette serves all frames, and each frame holds only the box that changed."""
    palette, previous = _palette(plan.choices.theme), None
    pictures = _with_moves(plan, GIF_FPS, by_default=False)
    with path.open("wb") as file:
        for png, (seconds, is_move) in pngs(pictures, plan.choices.size):
            picture = Image.open(io.BytesIO(png)).convert("RGB")
            box = (0, 0, *picture.size)
            if previous is not None:
                box = ImageChops.difference(picture, previous).getbbox() or (0, 0, 1, 1)
            changed = _indexed(picture.crop(box), palette)
            if previous is None:
                file.writelines(
                    GifImagePlugin.getheader(changed, info={"loop": 0, "optimize": False})[0]
                )
            # Browsers slow down frames that are shorter than 20 ms.
            file.writelines(
                GifImagePlugin.getdata(
                    changed, box[:2], duration=max(round(1000 * seconds), 20), disposal=1
                )
            )
            previous = picture
            if not is_move:
                yield
        file.write(b";")


def _palette(theme: str) -> Image.Image:
    """Build a palette of the theme's colours and their blends with the background."""
    colors = COLORS[theme]
    shares = (0.05, 0.1, 0.14, 0.2, 0.26, 0.33, 0.42, 0.5, 0.6, 0.7, 0.8, 0.9, 1)
    blends = [mix(color, colors["panel"], share) for color in colors.values() for share in shares]
    blends += [mix(colors["ink"], colors["page"], k / 8) for k in range(8)]
    ground = np.array(ImageColor.getrgb(colors["panel"]))
    # Pillow matches colours coarsely, and would give the ground a tint that is very near it.
    others = (ImageColor.getrgb(color) for color in dict.fromkeys(blends))
    kept = [ground.tolist(), *(rgb for rgb in others if abs(ground - rgb).max() > 7)]
    palette = Image.new("P", (1, 1))
    palette.putpalette([part for rgb in kept for part in rgb])
    return palette


def _indexed(picture: Image.Image, palette: Image.Image) -> Image.Image:
    return picture.quantize(palette=palette, dither=Image.Dither.NONE)


def write_mp4(plan: FramePlan, path: Path) -> Generator[None, None, None]:
    """Write H.264 in 4:2:0 at a constant rate, index first, as browsers and PowerPoint need."""
    import av  # an optional dependency

    with av.open(str(path), "w", options={"movflags": "+faststart"}) as film:
        stream = film.add_stream(  # it looks few frames ahead, since each takes memory
            "libx264",
            FPS,
            {
                "preset": "veryfast",
                "tune": "stillimage",
                "crf": "20",
                "threads": "2",
                "rc-lookahead": "3",
                "bf": "1",
            },
        )
        assert isinstance(stream, av.VideoStream)
        (stream.width, stream.height), stream.pix_fmt = plan.choices.size, "yuv420p"
        for name, code in COLOR_TAGS.items():
            setattr(stream.codec_context, name, code)
        clock = 0
        pictures = _with_moves(plan, FPS, by_default=True)
        for png, (seconds, is_move) in pngs(pictures, plan.choices.size):
            count = max(round(FPS * seconds), 1)
            pixels = np.asarray(Image.open(io.BytesIO(png)).convert("RGB"))
            frame = av.VideoFrame.from_ndarray(pixels, "rgb24").reformat(
                format="yuv420p", dst_colorspace="ITU709"
            )
            for frame.pts in range(clock, clock + count):
                film.mux(stream.encode(frame))
            clock += count
            if not is_move:
                yield
        film.mux(stream.encode())


def _with_moves(
    plan: FramePlan, fps: int, by_default: bool
) -> Iterator[tuple[str, tuple[float, bool]]]:
    """Yield each SVG with its duration and whether it is part of an animation. An animation's time
    is deducted from that of the scene that it leads to."""
    slides, previous, choices = Slides(plan), None, plan.choices
    is_on = by_default if choices.motion is None else choices.motion
    count = round(fps * min(MOVE_SECONDS, 0.6 * choices.seconds))
    for scene in plan.frames():
        seconds = _seconds(plan, scene)
        if previous and is_on and choices.seconds > FAST_SECONDS:
            old, new = (_as_presented(s) if slides.is_lecture else s for s in (previous, scene))
            new = _without_keys_of(old, new)
            for moment in _moments(old, new, count, choices.panel):
                seconds -= 1 / fps
                yield slides.svg(moment), (1 / fps, True)
        yield slides.svg(scene), (seconds, False)
        previous = scene


def _as_presented(scene: Scene) -> Scene:
    """Return the scene with Present's two pictures as its panels, and an empty third panel."""
    (main, side), layout = scene.presented, scene.present_layout._replace(main=None, side=None)
    return replace(scene, main=main, side=side, memory=Panel(""), present_layout=layout)


def _without_keys_of(old: Scene, new: Scene) -> Scene:
    """Return the new scene, with whatever fades out during the move left out of its legend."""
    shown = {key.style.meaning for key in new.presented_legend}
    meanings = (key.style.meaning for scene in (old, new) for key in scene.keys_of(scene.presented))
    unlisted = tuple(meaning for meaning in meanings if meaning not in shown)
    return replace(new, present_layout=new.present_layout._replace(unlisted=(unlisted, unlisted)))


def _moments(old: Scene, new: Scene, count: int, only: str | None) -> Iterator[Scene]:
    """Yield `count` scenes between the old and the new one, or none if nothing in view moves."""
    has_strip = all(scene.bottom is scene.memory for scene in (old, new))
    in_view = [only] if only else PANELS[: 2 + has_strip]
    pairs = {name: (getattr(old, name), getattr(new, name)) for name in in_view}
    moves = {name: move for name, pair in pairs.items() if (move := tweens(*pair))}
    for k in range(1, count + 1) if moves else ():
        main, side, memory = (
            between(*pairs[name], moves[name], k / (count + 1)) if name in moves else panel
            for name, panel in zip(PANELS, new.panels, strict=True)
        )
        yield replace(new, main=main, side=side, memory=memory)
