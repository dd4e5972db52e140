// The Versions dialog, which shows an entry's earlier texts and brings one back.

import { buttonById, byId, make, selectById, setText } from "../page/dom.js";
import { solutionsOf, versionsOf } from "./versions.js";

const LABELS = { passed: "✓ Passed", ran: "Ran", replaced: "Replaced" };
const DATE = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "medium" });

/** List each distinct text once: first those that passed, then the others, with the newest first. @param {ProgramEntry} entry */
function listed(entry) {
  const versions = [...solutionsOf(entry.exercise), ...versionsOf(entry)];
  return versions.filter(({ source }, k) => versions.findIndex((other) => other.source === source) === k);
}

/** @param {import("./open-draft.js").OpenDraft} draft */
export function showVersions(draft) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("versions"));
  const [list, restore] = [selectById("versions-list"), buttonById("versions-run")];
  const versions = listed(draft.entry);
  const options = versions.map(({ kind, time, entry, title }) => {
    const parts = [
      LABELS[kind],
      entry !== draft.entry.key && `in ${title}`,
      time && `on ${DATE.format(time)}`,
    ];
    return make("option", {}, parts.filter(Boolean).join(" "));
  });
  list.replaceChildren(...options);
  list.selectedIndex = 0;
  byId("versions-found").hidden = restore.hidden = !versions.length;
  byId("versions-none").hidden = versions.length > 0;

  const preview = () => setText("versions-text", versions[list.selectedIndex]?.source ?? "");
  list.onchange = preview;
  preview();
  restore.onclick = () => {
    dialog.close();
    if (list.selectedIndex >= 0) draft.replace(versions[list.selectedIndex].source);
  };
  byId("versions-close").onclick = () => dialog.close();
  dialog.showModal();
}
