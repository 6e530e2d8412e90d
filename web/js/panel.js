/** @import { Core, Panel } from "./types.js" */
import { tellSizes } from "./appearance.js";
import { all, byId, make } from "./dom.js";
import { picture, puzzleButton, stars } from "./pictures.js";

// index.html says which element shows what: data-text names a field of the panel, and
// data-show, data-enable and data-pressed name one of its flags, negated by a leading "!".

/** @type {Panel | undefined} */
let shown;

/**
 * @param {Panel} panel
 * @param {Core} core
 */
export function showPanel(panel, core) {
  const [before, focused] = [shown, document.activeElement];
  shown = panel;
  /** @param {string} flag */
  const holds = (flag) => (flag.startsWith("!") ? !panel.flags[flag.slice(1)] : panel.flags[flag] === true);

  for (const element of all("[data-text], [data-show], [data-enable], [data-pressed]")) {
    const { text, show, enable, pressed } = element.dataset;
    if (text) setText(element, String(text.split(".").reduce((value, key) => Object(value)[key], /** @type {unknown} */ (panel)) ?? ""));
    if (show) element.hidden = !holds(show);
    // A disabled button would drop the keyboard's focus.
    if (enable) element.ariaDisabled = String(!holds(enable));
    if (pressed) element.ariaPressed = String(holds(pressed));
  }

  if (panel.title !== before?.title) document.title = `${panel.title} · Fully Leafed`;
  byId("stage").dataset.tool = panel.tool;
  document.documentElement.dataset.tab = holds("play") ? "play" : "explore";
  byId("standing").dataset.tone = panel.tone;
  byId("pane-heads").classList.toggle("stacked", holds("stacked"));
  byId("figures").classList.toggle("long", panel.size.value.length > 3);
  if (panel.source.url) byId("source").setAttribute("href", panel.source.url);
  else byId("source").removeAttribute("href");

  if (panel.solver) {
    byId("solver-progress", HTMLProgressElement).value = panel.solver.progress;
    byId("solver-button").dataset.action = panel.solver.action;
    byId("solver-button").hidden = !panel.solver.action;
    // Only on a change, so that news from the solver does not overwrite what is being typed.
    if (panel.showSize !== before?.showSize) byId("size", HTMLInputElement).value = String(panel.showSize);
  } else {
    showPlay(panel, before, core);
  }

  if (focused instanceof HTMLButtonElement && !focused.offsetParent && !focused.closest("dialog")) byId("stage").focus({ preventScroll: true });
  // The goal takes its room from the stage, and a program may ask where a vertex is before the next frame.
  if (panel.goal !== before?.goal || panel.note !== before?.note || panel.title !== before?.title) tellSizes(core);
}

/**
 * @param {Panel} panel
 * @param {Panel | undefined} before
 * @param {Core} core
 */
function showPlay(panel, before, core) {
  if (panel.stars !== before?.stars) byId("stars").replaceChildren(stars(panel.stars ?? 0));
  if (panel.goalSize !== before?.goalSize) byId("goal-size", HTMLInputElement).value = String(panel.goalSize || "");
  byId("today").dataset.puzzle = panel.today;
  if (JSON.stringify([panel.gallery, panel.chapter]) !== JSON.stringify([before?.gallery, before?.chapter])) drawPictures(core);
}

/**
 * Draws the panel's small pictures, in the current theme.
 * @param {Core} core
 */
export function drawPictures(core) {
  byId("collection").replaceChildren(...(shown?.gallery ?? []).map((shape) => (shape ? picture(core, shape, true) : make("span", "picture"))));
  byId("chapter").replaceChildren(...(shown?.chapter ?? []).map((item) => puzzleButton(core, item)));
}

/**
 * Leaves unchanged text alone, which a screen reader would otherwise repeat.
 * @param {HTMLElement} element
 * @param {string} text
 */
function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}
