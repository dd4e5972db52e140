// What viz_app/pictures/machine/inspection.py reports.

type Subject = { processor: number } | { array: string; cell: number };

interface Inspection {
  processor?: number;
  name: string;
  purpose: string;
  refs: string[];
  before?: string;
  after?: string;
  accesses: { kind: "read" | "write"; name: string; value: string; ask: Subject }[];
  count: number;
  axes: { kind: string; size: number; labels: string[] }[];
}

interface Frame {
  example: number;
  isConflict: boolean;
}
interface Grid {
  sources: [array: string, first: number, stride: number][];
}
interface RunData {
  paper_processors: [formula: string, count: number] | null;
  /** The parts that the published bound is about, if not all; and what Brent's theorem says of them. */
  paper_parts: string[];
  on_paper_processors: string;
  /** Maps a step's name to the lesson on the primitive that runs there, unless that is the open lesson. */
  primitives: Record<string, { query: Record<string, string>; title: string }>;
}
