// The player starts here, once Dash has drawn the empty screen.

import { bindClasses } from "./classes/classes.js";
import { Editor } from "./editor/editor.js";
import { bindExport } from "./export/export.js";
import { bindGrowth } from "./growth/growth.js";
import { bindGuide } from "./guide/guide.js";
import { bindMenus } from "./header/menus.js";
import { bindSetting } from "./header/setting.js";
import { bindGenerator } from "./input/generator.js";
import { bindOpening } from "./input/opening.js";
import { bindSaving } from "./input/saving.js";
import { bindValues } from "./input/values.js";
import { bindMachine } from "./machine/machine.js";
import { mounted } from "./page/dash.js";
import { bindDialogs } from "./page/dialogs.js";
import { bindTheme, FONT } from "./page/theme.js";
import { bindPhone } from "./phone/phone.js";
import { NAMES } from "./pictures/panels.js";
import { bindPredict } from "./predict/predict.js";
import { bindPresent } from "./present/present.js";
import { bindProgram } from "./program/program.js";
import { bindTerms } from "./readout/terms.js";
import { followAddress } from "./run/address.js";
import { Session } from "./run/session.js";
import { bindControls } from "./transport/controls.js";

// A canvas does not draw its text again when a font arrives, so the fonts come first.
const fonts = Promise.allSettled(["", "bold "].map((weight) => document.fonts.load(`${weight}12px ${FONT}`)));
const instances = await Promise.all(NAMES.map((name) => mounted(`${name}-cy`)));
await fonts;

const session = new Session(instances);
const editor = new Editor(await mounted("editor-cy"), session);
const program = bindProgram(session);
bindMenus(session, editor, program.write);
bindControls(session);
bindDialogs(session, editor);
bindSetting(session);
bindExport(session, editor);
bindClasses(session, editor);
bindGrowth(session);
bindPredict(session);
bindPresent(session);
bindValues(session);
bindGuide(session);
bindMachine(session);
bindPhone(session);
bindTerms();
bindOpening(session, program.receive);
bindGenerator(session);
bindSaving(() => editor.drawing());
bindTheme(() => {
  session.player?.repaint();
  editor.board.repaint();
});

addEventListener("popstate", () => followAddress(session, program.rescue));
await followAddress(session, program.rescue);
editor.resume();
