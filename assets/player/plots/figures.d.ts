// What viz_app/growth/interactive.py sends, and the little of plotly.js that the page calls.

/** A Plotly figure with a heading. The `name` of a trace or an annotation lists its groups. */
interface PlotFigure {
  title: string;
  remarks: string[];
  data: { name: string; [attribute: string]: unknown }[];
  layout: { annotations?: { name: string }[]; [attribute: string]: unknown };
}

/** A click on an entry hides its group, if it has one. `sample` is SVG, drawn around the origin. */
interface LegendEntry {
  group: string;
  words: string;
  sample: string;
}

/** A listener for a click or a tap on a point. It gets that point's `customdata`. */
type PointListener<Data = never> = (customdata: Data, isFinger: boolean) => void;

interface MeasuredRun {
  name: string;
  n: number;
  query: Query;
  rounds: number;
  about: string;
  /** Why the page cannot open this run, or "" if it can. */
  obstacle: string;
}

interface GrowthData {
  legend: LegendEntry[];
  plots: PlotFigure[];
  runs: MeasuredRun[][];
  notes: string[];
  tables: { caption: string; rows: string[][] }[];
}

interface PlotlyElement extends HTMLElement {
  on(event: "plotly_click", listener: (event: { points: { customdata: never }[] }) => void): void;
  on(event: "plotly_relayout", listener: (changes: Record<string, unknown>) => void): void;
}

declare var Plotly: { react(element: HTMLElement, figure: object): Promise<PlotlyElement> } | undefined;
