// What viz_app/requests/moves.py sends. viz_app/scene/tweens.py explains the fields.

interface Motion {
  /** The tweens of each move, keyed by the numbers of the earlier and the later panel. */
  moves: Record<string, [thing: number, opacity: number, bend: number, ...ways: number[]][]>;
  ways: [swing: number, ...stops: number[]][];
  keyframes: number[][];
}

interface Way {
  stops: SceneNode[];
  swing: number;
}
interface Tween {
  thing: SceneNode | SceneEdge;
  opacity: number[];
  ways: Way[];
  bend: number[];
}
interface Move {
  tweens: Tween[];
  isBack: boolean;
  ms: number;
}
type Mover = (from: Panel, to: Panel) => Move | undefined;
