/** @import { Panel } from "./types.js" */
import { all, byId } from "./dom.js";

// index.html says which element shows what: data-text names a field of the panel, and
// data-show, data-enable and data-pressed name one of its flags, negated by a leading "!".

/** @type {Panel | undefined} */
let shown;

/** @param {Panel} panel */
export function showPanel(panel) {
  /** @param {string} flag */
  const holds = (flag) => (flag.startsWith("!") ? !panel.flags[flag.slice(1)] : panel.flags[flag] === true);

  for (const element of all("[data-text], [data-show], [data-enable], [data-pressed]")) {
    const { text, show, enable, pressed } = element.dataset;
    if (text) setText(element, String(text.split(".").reduce((value, key) => Object(value)[key], /** @type {unknown} */ (panel))));
    if (show) element.hidden = !holds(show);
    // A disabled button would drop the keyboard's focus.
    if (enable) element.ariaDisabled = String(!holds(enable));
    if (pressed) element.ariaPressed = String(holds(pressed));
  }

  if (panel.title !== shown?.title) document.title = `${panel.title} · Fully Leafed`;
  byId("stage").dataset.tool = panel.tool;
  byId("standing").dataset.tone = panel.tone;
  byId("pane-heads").classList.toggle("stacked", holds("stacked"));
  byId("figures").classList.toggle("long", panel.size.value.length > 3);
  if (panel.source.url) byId("source").setAttribute("href", panel.source.url);
  else byId("source").removeAttribute("href");

  byId("solver-progress", HTMLProgressElement).value = panel.solver.progress;
  byId("solver-button").dataset.action = panel.solver.action;
  byId("solver-button").hidden = !panel.solver.action;

  // Only on a change, so that news from the solver does not overwrite what is being typed.
  if (panel.showSize !== shown?.showSize) byId("size", HTMLInputElement).value = String(panel.showSize);
  shown = panel;
}

/**
 * Leaves unchanged text alone, which a screen reader would otherwise repeat.
 * @param {HTMLElement} element
 * @param {string} text
 */
function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}
