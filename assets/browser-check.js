// This runs before the player, also in browsers that cannot even parse the player. So it is no module, and
// uses only old forms of JavaScript. The three features below are the newest that the page needs.
if (!(window.DecompressionStream && CSS.supports("selector(&)") && CSS.supports("selector(:has(a))"))) {
  document.body.textContent =
    "This browser is too old for pramviz. Please use Safari 16.5, Chrome or Edge 112, Firefox 121, or a newer one.";
  document.body.style.cssText = "display: block; padding: 2em; font: 18px sans-serif";
}
