// What viz_app/scene/question.py sends, and explains.

/** An answer maps the refs of the right and the wrong candidates to their reasons. */
interface Answer {
  right: Record<string, string>;
  wrong: Record<string, string>;
}

interface QuestionPicture extends PanelHead {
  things: (
    | ((Omit<SceneNode, "mark"> | Omit<SceneEdge, "mark">) & { mark: Style })
    | (Omit<Grid, "marks"> & { marks: Style[] })
  )[];
}

interface Question {
  kind: string;
  prompt: string;
  rule: string;
  candidates: [ref: string, label: string][];
  answers: Answer[];
  after: number | null;
  pictures: (QuestionPicture | null)[];
  isSingle: boolean;
}

interface SceneEdge {
  /** Whether the label is a grading sign, which is drawn large. */
  isSign?: boolean;
}

interface RunData {
  /** Runs with the same key share one score. */
  scoreKey: string;
}

interface Frame {
  question: Question | null;
}

/** A question, the round at which it is asked, and the round that answers it. */
interface Stop {
  question: Question;
  asked: number;
  answered: number;
}

/** The state of a candidate, and the reason for it. */
interface Finding {
  state: "chosen" | "right" | "wrong" | "missed";
  reason: string;
}
