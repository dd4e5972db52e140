// plotly.js is large, and starting it blocks the keys. So it is loaded only when a plot opens.

import { make } from "../page/dom.js";
import { ROOT } from "../page/server.js";

const ADDRESS = `${ROOT}_player/plotly.min.js`;

/** @type {Promise<void> | undefined} */
let loading;

/** Resolve when the attempt has ended either way. After a failure, the next call tries again. */
export function loadPlotly() {
  loading ??= new Promise((resolve) => {
    const script = make("script", { src: ADDRESS });
    const end = () => {
      if (!globalThis.Plotly) loading = undefined;
      script.remove();
      resolve();
    };
    for (const type of ["load", "error"]) script.addEventListener(type, end);
    document.head.append(script);
  });
  return loading;
}
