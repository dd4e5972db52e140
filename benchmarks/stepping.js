// Runs in the page. Returns the mean milliseconds to paint for the player and for a bare cy.batch.

globalThis.compare = async (byRound) => {
  const canvases = ["main-cy", "side-cy", "memory-cy"].map((id) => document.getElementById(id)._cyreg.cy);
  const press = (key, shiftKey) =>
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key, shiftKey, bubbles: true }));
  const frame = () => new Promise(requestAnimationFrame);
  const round = () => document.getElementById("round").textContent;
  const contents = (cy) => new Map(cy.elements().map((e) => [e.id(), structuredClone(e.json())]));

  /** Presses fall evenly over the screen's cycle; a frame has been painted when the next begins. */
  async function toPaint(act, k) {
    await frame();
    await new Promise((resolve) => setTimeout(resolve, 17 + ((k * 7) % 17)));
    const start = performance.now();
    act();
    await frame();
    await frame();
    return performance.now() - start;
  }

  /** The least that Cytoscape must be told, worked out ahead of the clock. */
  function batch(cy, before, after, viewport) {
    const gone = [...before.keys()].filter((id) => !after.has(id));
    const added = [...after].filter(([id]) => !before.has(id)).map(([, json]) => json);
    const changes = [];
    for (const [id, now] of after) {
      for (const part of before.has(id) ? ["data", "position", "classes"] : []) {
        if (JSON.stringify(now[part]) !== JSON.stringify(before.get(id)[part]))
          changes.push([id, part, now[part]]);
      }
    }
    return () =>
      cy.batch(() => {
        if (gone.length) cy.remove(cy.collection(gone.map((id) => cy.getElementById(id)[0])));
        if (added.length) cy.add(structuredClone(added));
        for (const [id, part, value] of changes) cy.getElementById(id)[part](value);
        if (cy.zoom() !== viewport.zoom) cy.viewport(viewport);
      });
  }

  const [ours, bare] = [[], []];
  while (ours.length < 120) {
    press("Home");
    const states = [canvases.map(contents)];
    const viewports = [];
    for (let last = round(); states.length <= 120; last = round()) {
      const time = await toPaint(() => press("ArrowRight", byRound), states.length);
      if (round() === last) break;
      ours.push(time);
      states.push(canvases.map(contents));
      viewports.push(canvases.map((cy) => ({ zoom: cy.zoom(), pan: { ...cy.pan() } })));
    }
    // The bare batches walk the same frames from the start, and so end where the player stands.
    canvases.forEach((cy, c) => {
      batch(cy, states.at(-1)[c], states[0][c], viewports[0][c])();
    });
    for (let k = 1; k < states.length; k++) {
      const acts = canvases.map((cy, c) => batch(cy, states[k - 1][c], states[k][c], viewports[k - 1][c]));
      bare.push(await toPaint(() => acts.map((act) => act()), k));
    }
  }
  return [ours, bare].map((times) => times.reduce((a, b) => a + b) / times.length);
};
