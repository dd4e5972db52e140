"""Moves in the page, on a clock that the test holds."""

import pytest

MOVING = {"reduced_motion": "no-preference"}
# The places of the visible stand-ins with a label, once the clock has gone on by so much.
AFTER = """async ([ms, label]) => {
  const now = performance.now() + ms;
  performance.now = () => now;
  await new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)));
  return window["main-cy"]._cyreg.cy.nodes(".tween").filter(n => n.data("label") === label
    && n.visible()).map(n => [n.position("x"), n.position("y")]);
}"""


@pytest.mark.slow
def test_a_value_flies_to_its_dragged_cell_and_back_and_a_key_ends_the_move(visit):
    screen = visit("algorithm=packing&graph=scattered&at=end", **MOVING)
    page, asked = screen.page, len(screen.requests)
    page.mouse.move(*(start := screen.point("main", "to.0")))
    page.mouse.down()
    page.mouse.move(start[0] + 150, start[1] - 20, steps=3)
    page.mouse.up()
    page.mouse.move(0, 0)
    value, end = screen.cy("main", "cy.getElementById('to.0').data('label')"), screen.state()
    cell, source = (
        screen.cy("main", f"Object.values(cy.getElementById('{id}').position())")
        for id in ("to.0", "A.1")
    )

    def share_after(ms):
        x, y = page.evaluate(AFTER, [ms, value])[-1]
        share = (y - source[1]) / (cell[1] - source[1])
        assert abs(x - source[0] - share * (cell[0] - source[0])) < 0.01
        return round(share, 2)

    page.evaluate(AFTER, [0, ""])
    screen.press("ArrowLeft")
    assert [share_after(200), share_after(200)] == [0.84, 0.5]
    screen.press("ArrowRight")
    assert [share_after(400), share_after(200)] == [0.5, 0.84]
    screen.press("Control")
    assert (screen.state(), len(screen.requests)) == (end, asked)


def test_a_move_ends_in_the_frame_and_stillness_is_respected(visit):
    query = "algorithm=components&graph=islands&round=8"
    screen, still = visit(query, **MOVING), visit(query)
    still.press("ArrowRight")
    assert still.cy("side", "cy.$('.tween').length") == 0
    screen.page.evaluate(AFTER, [0, ""])
    screen.press("ArrowRight")
    assert screen.state() != still.state()
    screen.page.evaluate(AFTER, [1000, ""])
    assert screen.state() == still.state()
    screen.press("ArrowRight", "ArrowLeft", "ArrowLeft")  # in haste
    assert screen.cy("side", "cy.$('.tween').length") == 0
