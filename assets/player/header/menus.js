// The menus of the algorithm and of its input.

import { byId, make, selectById, settings, tell } from "../page/dom.js";
import { samplesOf, settingFor } from "../run/forms.js";
import { kindOf } from "../run/programs.js";

const { samples, inputs } = settings();

/** The first entry of the algorithms' menu, which stands for any program. */
const PROGRAM = "program";

/** Whether an algorithm takes input of this kind. @param {string} algorithm @param {string} kind */
const fits = (algorithm, kind) =>
  kindOf(algorithm) === kind || (kindOf(algorithm) === "graph" && kind === "tree");

/** @param {string} label @param {string[]} names */
const group = (label, names) =>
  names.length
    ? [make("optgroup", { label }, ...names.map((value) => make("option", { value }, samples[value])))]
    : [];

/**
 * @param {import("../run/session.js").Session} session
 * @param {import("../editor/editor.js").Editor} editor
 * @param {() => void} write opens the program editor
 */
export function bindMenus(session, editor, write) {
  const [algorithms, graphs] = ["algorithm", "graph"].map(selectById);
  const [entry] = algorithms.options;
  const invitation = entry.text;
  /** The last input that was no sample. It stays on offer. @type {{graph: string, label: string, kind: string} | undefined} */
  let own;

  const fill = () => {
    const { algorithm, query, player } = session;
    if (player && !Object.hasOwn(samples, query.graph)) {
      const { title, size } = player.run.data.graph;
      own = { graph: query.graph, label: `${title}: ${size}`, kind: session.kind };
    }
    const best = samplesOf(algorithm, query);
    graphs.replaceChildren(
      ...(own && fits(algorithm, own.kind) ? [make("option", { value: own.graph }, own.label)] : []),
      ...group("Samples for this algorithm", best),
      ...group(
        "Other samples",
        Object.keys(samples).filter((name) => !best.includes(name) && fits(algorithm, inputs.samples[name])),
      ),
    );
    graphs.value = query.graph ?? best[0];
    const isWriting = byId("app").matches(".programming");
    entry.text = isWriting ? "Your program" : invitation;
    algorithms.value = isWriting ? PROGRAM : algorithm;
  };
  session.addEventListener("settled", fill);
  byId("program").addEventListener("opened", fill);
  fill();

  graphs.onchange = () => session.open(session.on(graphs.value));
  let choices = 0;
  algorithms.onchange = async () => {
    const algorithm = algorithms.value;
    if (algorithm === PROGRAM) return write();
    const choice = ++choices;
    const edited = await editor.editedGraph();
    if (choice !== choices) return;
    const { intended } = session;
    const graph = edited || intended.graph;
    const query = { algorithm, ...settingFor(algorithm, intended) };
    const isSample = Object.hasOwn(samples, graph);
    const kind = isSample ? inputs.samples[graph] : kindOf(intended.algorithm);
    // Another algorithm starts on its own best example, unless the user has chosen or is editing an input.
    if (edited === undefined && graph === samplesOf(intended.algorithm, intended)[0])
      return session.open(query);
    // Only the server can tell whether the user's own graph is a tree.
    if (fits(algorithm, kind) || (!isSample && kind === "graph" && kindOf(algorithm) === "tree")) {
      if ((await session.open({ ...query, graph })) || fits(algorithm, kind) || byId("error").hidden) return;
    }
    if (edited) await session.open(session.on(edited)); // so that Back finds it
    if (choice === choices && (await session.open(query)) && !isSample)
      tell("notice", "This algorithm takes another kind of input. Back returns to yours.");
  };
}
