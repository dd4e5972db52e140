// Everything that the player needs from Dash.

/**
 * Find a canvas's Cytoscape instance. dash-cytoscape has no public way to it, so its version is pinned and
 * only this function uses `_cyreg`.
 * @param {string} id
 * @returns {import("cytoscape").Core | undefined}
 */
function cytoscapeAt(id) {
  return /** @type {any} */ (document.getElementById(id))?._cyreg?.cy;
}

/** Wait until Dash has mounted a canvas. @param {string} id */
export async function mounted(id) {
  for (;;) {
    const cy = cytoscapeAt(id);
    if (cy) return cy;
    await new Promise((resolve) => setTimeout(resolve, 15));
  }
}
