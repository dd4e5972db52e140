// The player starts here, once Dash has drawn the empty screen.

import { bindClasses } from "./classes.js";
import { bindControls } from "./controls.js";
import { mounted } from "./dash.js";
import { bindDialogs } from "./dialogs.js";
import { Editor } from "./editor/editor.js";
import { bindExport } from "./export.js";
import { bindGrowth } from "./growth.js";
import { bindGuide } from "./guide.js";
import { bindMachine } from "./machine/machine.js";
import { bindGenerator, bindOpening } from "./opening.js";
import { NAMES } from "./panels.js";
import { bindPredict } from "./predict.js";
import { bindSaving } from "./saving.js";
import { Session } from "./session.js";
import { bindTerms } from "./terms.js";
import { bindTheme, FONT } from "./theme.js";
import { bindValues } from "./values.js";

// A canvas does not draw its text again when a font arrives, so the fonts come first.
const fonts = Promise.allSettled(["", "bold "].map((weight) => document.fonts.load(`${weight}12px ${FONT}`)));
const instances = await Promise.all(NAMES.map((name) => mounted(`${name}-cy`)));
await fonts;

const session = new Session(instances);
const editor = new Editor(await mounted("editor-cy"), session);
bindControls(() => session.player);
bindDialogs(session);
bindExport(session);
bindClasses(session);
bindGrowth(session);
bindPredict(session);
bindValues(session);
bindGuide(session);
bindMachine(session);
bindTerms();
bindOpening(session);
bindGenerator(session);
bindSaving(() => editor.drawing());
bindTheme(() => {
  session.player?.repaint();
  editor.board.repaint();
});

/** @type {number | undefined} */
let resizing;
addEventListener("resize", () => {
  clearTimeout(resizing);
  resizing = setTimeout(() => session.player?.timeline.plot(), 150);
});

await session.followAddress();
editor.resume();
