// The player starts here, once Dash has drawn the empty screen.

import { bindControls } from "./controls.js";
import { mounted } from "./dash.js";
import { bindDialogs } from "./dialogs.js";
import { bindExport } from "./export.js";
import { NAMES } from "./panels.js";
import { Session } from "./session.js";
import { bindTheme, FONT } from "./theme.js";

// A canvas does not draw its text again when a font arrives, so the fonts come first.
const fonts = Promise.allSettled(["", "bold "].map((weight) => document.fonts.load(`${weight}12px ${FONT}`)));
const instances = await Promise.all(NAMES.map((name) => mounted(`${name}-cy`)));
await fonts;

const session = new Session(instances);
bindControls(() => session.player);
bindDialogs(session);
bindExport(session);
bindTheme(() => session.player?.repaint());

/** @type {number | undefined} */
let resizing;
addEventListener("resize", () => {
  clearTimeout(resizing);
  resizing = setTimeout(() => session.player?.timeline.plot(), 150);
});

await session.followAddress();
