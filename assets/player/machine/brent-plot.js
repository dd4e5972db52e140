// The figure of time against p, under Brent's bound.

import { colors } from "../page/theme.js";
import { brent, written } from "./brent.js";

const SAMPLES = 120;

/**
 * Build the figure and its legend. Each point's `customdata` is its p.
 * @param {number[]} rounds the processors of each round
 * @param {number} most the largest p on the axis
 * @param {number} chosen the user's p
 * @param {number} paper the paper's p, or 0
 * @returns {{legend: LegendEntry[], figure: PlotFigure}}
 */
export function brentPlot(rounds, most, chosen, paper) {
  const { accent, ink, muted, orange } = colors();
  const spread = Array.from({ length: SAMPLES + 1 }, (_, k) => Math.round(most ** (k / SAMPLES)));
  const samples = [...new Set([...spread, chosen, paper || 1])].sort((a, b) => a - b);
  const figures = new Map(samples.map((p) => [p, brent(rounds, p)]));
  const knee = brent(rounds, 1).work / rounds.length;

  /** @param {string} name @param {number[]} ps @param {"time" | "bound"} height @param {object} look */
  const trace = (name, ps, height, look) => {
    const points = ps.map((p) => /** @type {ReturnType<typeof brent>} */ (figures.get(p)));
    const hovertext = points.map((point, k) => hoverText(ps[k], point));
    const y = points.map((point) => point[height]);
    return { name, x: ps, y, customdata: ps, hovertext, hoverinfo: "text", ...look };
  };
  /** @param {string} symbol @param {string} color @param {number} size */
  const mark = (symbol, color, size) => ({ mode: "markers", marker: { symbol, color, size } });
  /** @param {object} place @param {object} label */
  const guide = (place, label) => ({
    type: "line",
    layer: "below",
    line: { color: muted, width: 1.5, dash: "dot" },
    label: { textangle: 0, padding: 5, ...label },
    ...place,
  });

  const data = [
    trace("bound", samples, "bound", { mode: "lines", line: { color: ink, width: 2, dash: "dash" } }),
    trace("time", samples, "time", { mode: "lines", line: { color: accent, width: 3 } }),
    trace("paper", paper ? [paper] : [], "time", mark("diamond", orange, 18)),
    trace("chosen", [chosen], "time", mark("circle", accent, 13)),
  ];
  const { length: T } = rounds;
  const layout = {
    xaxis: { ...logAxis(most ** -0.03, most ** 1.03), title: { text: "real processors p" } },
    yaxis: logAxis(T / 1.5, brent(rounds, 1).bound * 1.2),
    hoverdistance: -1, // a click anywhere chooses the nearest point
    shapes: [
      guide(
        { xref: "paper", x0: 0, x1: 1, y0: T, y1: T },
        { text: `T = ${written(T)}`, textposition: "start", xanchor: "left", yanchor: "bottom" },
      ),
      guide(
        { yref: "paper", y0: 0, y1: 1, x0: knee, x1: knee },
        {
          text: "p = W/T",
          textposition: "end",
          xanchor: knee ** 2 > most ? "right" : "left",
          yanchor: "top",
        },
      ),
    ],
  };
  const legend = [
    { group: "time", words: "time", sample: `<path d="M-18 0h36" stroke="${accent}" stroke-width="3"/>` },
    {
      group: "bound",
      words: "W/p + T",
      sample: `<path d="M-18 0h36" stroke="${ink}" stroke-width="2" stroke-dasharray="9 5"/>`,
    },
  ];
  if (paper)
    legend.push({
      group: "paper",
      words: "the paper's p",
      sample: `<path d="M0-8l8 8-8 8-8-8z" fill="${orange}"/>`,
    });
  return {
    legend,
    figure: { title: "Time in steps", remarks: ["on logarithmic axes"], data, layout },
  };
}

/** @param {number} p @param {ReturnType<typeof brent>} figures */
const hoverText = (p, { time, bound, speedup, efficiency }) =>
  [
    `<b>p = ${written(p)}: time ${written(time)}</b>`,
    `W/p + T = ${written(bound, 1)}`,
    `Speed-up ${written(speedup, 2)}, efficiency ${written(100 * efficiency, 1)}%`,
    "Click to choose this p.",
  ].join("<br>");

/** @param {number} low @param {number} high */
function logAxis(low, high) {
  const powers = Array.from({ length: 12 }, (_, k) => 10 ** k);
  const tickvals = high / low < 200 ? powers.flatMap((power) => [power, 2 * power, 5 * power]) : powers;
  const ticktext = tickvals.map((value) => value.toLocaleString("en", { notation: "compact" }));
  return { type: "log", range: [low, high].map(Math.log10), tickvals, ticktext };
}
