// What viz_app/requests/encoding.py sends. viz_app/scene/model.py explains the fields.

type Pair = [number, number];
type OptionPick = [option: string, value: string];
type Colors = Record<string, string>;

interface Style {
  color: string;
  fill: number;
  width: number;
  dashed: boolean;
  meaning: string;
}

interface Drawn {
  mark: number;
  label: string;
  refs: string[];
  tip: string;
  pick: OptionPick | null;
  lights: string[];
}
interface SceneNode extends Drawn {
  kind: "node";
  id: string;
  x: number;
  y: number;
  w: number;
  h: number;
  shape: "round" | "box" | "backdrop" | "text";
  font: number;
  follows: string;
  outlines: [string, string][];
}
interface SceneEdge extends Drawn {
  kind: "edge";
  source: string;
  target: string;
  arrow: boolean;
  bend: number;
  depth: number;
}

type Heading = [label: string, refs: string[], name: string, first: number];
type Key = [shape: string, mark: number];
type Term = [name: string, pattern: string, meaning: string, pictures: Record<string, string>];
type Listing = [title: string, lines: [kind: string, text: string][][], lit: Pair];
interface Grid {
  kind: "grid";
  title: string;
  left: number;
  top: number;
  x: number;
  y: number;
  cell_w: number;
  cell_h: number;
  rows: Heading[];
  columns: Heading[];
  marks: number[];
  shades: string;
  texts: string[];
  numeric: boolean[];
  round: number;
}
type Thing = SceneNode | SceneEdge | Grid;

interface PanelHead {
  title: string;
  note: string;
  size: Pair;
  layout: string;
  legend?: Key[];
}
interface PanelDelta extends PanelHead {
  base: number | null;
  add: number[];
  drop: number[];
}
interface Panel extends PanelHead {
  things: Thing[];
  version?: number;
}

interface Choice {
  label: string;
  entries: { label: string; pick: OptionPick; chosen: boolean }[];
}
interface Counters {
  model: string;
  processors: number;
  reads: number;
  writes: number;
  work: number;
  peak: number;
  part: string;
  part_rounds: number;
  part_work: number;
  host_cells: number;
}
/** What is known of a round before its frame has come. */
interface FrameStub {
  line: number | null;
  endsStep: boolean;
  path: string[];
  counters: Counters;
}
interface Frame extends FrameStub {
  narration: string;
  detail: string;
  step: [rounds: number, processors: number, work: number];
  reasons: [heading: string, text: string][];
  standing: [heading: string, text: string];
  terms: string[];
  /** Main, side and memory; then the processors, the idea and the inset, where there are any. */
  panels: [number, number, number, number | null, number | null, number | null];
  /** For Present: the panels that take the place of main and side, and whether they do so unasked. */
  staging: {
    title: [phase: string, line: string];
    covers: (number | null)[];
    isCovered: boolean;
    /** The meanings that the legend leaves out. */
    unlisted: [bare: string[], covered: string[]];
    /** The idea, laid out to fit a picture's place. A phone shows this version too. */
    idea: number | null;
  };
  showsMemory: boolean;
  code: number;
  links: [narration: string, main: number, side: number][];
  spotlight: string[];
  choice: number;
  verdict: { yes: boolean; text: string } | null;
}

interface Line {
  number: string;
  text: string;
  path: string[];
  /** The paths of the steps that do its job in the algorithm's other forms, the best first. */
  counterparts: string[][];
  indent: number;
  remark: string;
}
interface Procedure {
  name: string;
  heading: [title: string, purpose: string];
  paper_bound: string;
  our_bound: string;
  lines: Line[];
}

interface Piece {
  frames: Frame[];
  filled: [round: number, frame: Frame][];
  /** Where each round starts on the timeline, from 0 to 1. */
  edges?: number[];
  panels: PanelDelta[];
  things: Thing[];
  motion: Motion;
  marks: Style[];
  headings: Heading[][];
  code: (Listing | null)[];
  choices: (Choice | null)[];
}
interface RunData extends Piece {
  title: string;
  algorithm: string;
  paper: string;
  graph: { title: string; size: string };
  bounds: { paper_bound: string; our_bound: string };
  outline: Procedure[];
  halo: Key;
  terms: Term[];
  mayAsk: boolean;
  /** Whether this is a preview, which stands in for the run and has no questions. */
  isPreview?: boolean;
}

/** Returns the round to go to from another, or undefined while too little of the run has come to tell. */
type RoundFinder = (run: import("./run/run.js").Run, from: number) => number | undefined;

interface Settings {
  colors: Record<string, Colors>;
  samples: Record<string, string>;
  algorithms: Record<string, string[]>;
  /** For each algorithm with a setting: the setting's name, label and description, and each value's samples. */
  forms: Record<string, { name: string; label: string; about: string; values: [string, string[]][] }>;
  /** For each algorithm with variants, the title of their comparison in Growth. */
  contests: Record<string, string>;
  glossary: Term[];
  models: Record<string, string>;
  formerDefaults: Record<string, string>;
  inputs: {
    /** The kind of input of each algorithm, and the kind of each sample. */
    takes: Record<string, string>;
    samples: Record<string, string>;
    /** For each kind that is an array, how to write one. */
    arrays: Record<string, string>;
    /** The most characters in a link. */
    longest: number;
    /** What Random offers, by the kind of input that the algorithm takes. */
    families: Record<
      string,
      { name: string; title: string; fewest: number; most: number; seeded: boolean }[]
    >;
    /** The lengths of a random array. Some algorithms have a lower limit of their own. */
    randomItems: { fewest: number; most: number; ownLimits: Record<string, number> };
  };
}

/** A link's parameters, without the round. */
type Query = Record<string, string>;

/** What a picture tells the rest of the page. */
interface PictureEvents {
  hover(refs: string[], tip: string, event?: MouseEvent, outlines?: [string, string][]): void;
  pick(pick: OptionPick): void;
  moved(): void;
}

interface Drag {
  layout: string;
  id: string;
  home: Pair;
  to: Pair;
}

/** A graph in the editor. An edge has its smaller end first. */
interface Drawing {
  names: string[];
  edges: Pair[];
  at: Pair[];
}
interface Draft {
  drawing: Drawing;
  /** The text as the user typed it. */
  text?: string;
  /** The server has yet to read the text, or to lay the drawing out. */
  isUnread?: boolean;
  isUntidy?: boolean;
  /** The format that the user chose for an ambiguous text. */
  reading?: string;
  /** How a link names the graph, if it came from outside the editor. */
  graph?: string;
}
interface Reading {
  format: string;
  title: string;
  size: string;
  /** The edges in words, for those who cannot see the picture. */
  edges: string;
  /** The picture as SVG in each theme. It is empty if the graph is too large to run. */
  pictures: Record<string, string>;
}
interface BoardEvents {
  edit(drawing: Drawing, round?: "same"): void;
  rename(): void;
  selected(): void;
}
