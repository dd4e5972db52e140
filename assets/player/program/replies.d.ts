// What viz_app/requests/programs.py sends, and what the page keeps of a program.

interface Problem {
  severity: "error" | "warning";
  message: string;
  line?: number | null;
}

interface Program {
  word: string;
  name: string;
  source: string;
  takes: string;
  model: string;
  samples: string[];
  warnings: Problem[];
  /** The exercise's example input, if this program is an exercise's start. */
  example?: string;
}

interface Exercise {
  name: string;
  title: string;
  start: string;
  task: string;
  demands: string;
  hints: string[];
  lesson: string;
  example: string;
}

/** A program or an exercise from a link or a file. */
interface ImportedProgram {
  title: string;
  /** The name of the program, and of its file. */
  name: string;
  /** The text that Reset goes back to. */
  start: string;
  /** The exercise that it is for, if any: the name of one of ours, or a word with a lecturer's file. */
  exercise: string;
  /** Whether it is the exercise itself, rather than an answer to it. */
  isExercise?: boolean;
}

/** What an entry of the editor's menu starts from. */
interface ProgramOriginal extends ImportedProgram {
  key: string;
}

/** An entry of the editor's menu. Its `source` is the user's draft. */
interface ProgramEntry extends ProgramOriginal {
  source: string;
}

/** An earlier text of an entry. */
interface ProgramVersion {
  /** The entry's key and title, and the digest of its exercise. */
  entry: string;
  title: string;
  exercise: string;
  source: string;
  kind: "passed" | "ran" | "replaced";
  /** In milliseconds since 1970, or 0 if it is not known. */
  time: number;
}

interface Verdict {
  name: string;
  status: "passed" | "failed" | "unjudged";
  detail: string;
  input: string;
  model: string;
  plot: string;
  /** The parameters of a link that runs the failing case. */
  replay: Query;
}
