/** @import { Core } from "./types.js" */
import { byId, placeIn } from "./dom.js";

/**
 * Passes the stage's pointer, wheel and key events to Go, which gives them their meaning.
 * @param {HTMLElement} stage
 * @param {Core} core
 */
export function listenToStage(stage, core) {
  for (const phase of /** @type {const} */ (["pointerdown", "pointermove", "pointerup", "pointercancel", "pointerleave"])) {
    stage.addEventListener(phase, (event) => {
      if (phase === "pointerdown" && event.isTrusted) stage.setPointerCapture(event.pointerId);
      const [x, y] = placeIn(event, stage);
      const alternate = event.button > 0 || event.shiftKey;
      stage.classList.toggle("pointing", core.pointer(phase, event.pointerId, x, y, event.pointerType === "touch", alternate));
    });
  }
  stage.addEventListener("contextmenu", (event) => event.preventDefault());

  let restTimer = 0;
  stage.addEventListener("wheel", (event) => {
    event.preventDefault();
    const pixelsPerLine = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 32;
    const pinchGain = event.ctrlKey ? 5 : 1; // a trackpad's pinch comes as small steps with Ctrl
    core.wheel(...placeIn(event, stage), event.deltaY * pixelsPerLine * pinchGain);
    clearTimeout(restTimer);
    restTimer = setTimeout(() => core.rest(), 150);
  }, { passive: false });

  stage.addEventListener("keydown", (event) => {
    if (!event.ctrlKey && !event.metaKey && !event.altKey && core.key(event.key, event.shiftKey)) event.preventDefault();
  });
  stage.addEventListener("keyup", (event) => event.key === "Tab" && core.act("show-cursor"));
  stage.addEventListener("blur", () => core.act("hide-cursor"));
}

/**
 * Wires the buttons, the undo keys, the chart and the size field.
 * @param {Core} core
 */
export function listenToControls(core) {
  document.addEventListener("click", ({ target }) => {
    const button = target instanceof Element ? target.closest("[data-action]:not([aria-disabled=true])") : null;
    if (button) core.act(button.getAttribute("data-action") ?? "");
  });

  document.addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key) || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    core.act(key === "y" || event.shiftKey ? "redo" : "undo");
  });

  listenToChart(byId("chart"), core);

  const size = byId("size", HTMLInputElement);
  const showSize = () => core.showOptimal(Number.isSafeInteger(size.valueAsNumber) ? size.valueAsNumber : -1);
  size.addEventListener("change", showSize);
  byId("show-optimal").addEventListener("submit", (event) => {
    event.preventDefault();
    showSize();
  });
}

/**
 * @param {HTMLElement} chart
 * @param {Core} core
 */
function listenToChart(chart, core) {
  /** @type {number | null} where the drag last was, or null if none has begun */
  let lastX = null;
  /** @param {PointerEvent} event */
  const drag = (event) => core.dragChart(lastX = placeIn(event, chart)[0], false);
  chart.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    chart.setPointerCapture(event.pointerId);
    if (event.pointerType !== "touch") drag(event); // a finger may be about to scroll the page
  });
  chart.addEventListener("pointermove", (event) => {
    if (chart.hasPointerCapture(event.pointerId) && (lastX !== null || Math.abs(event.movementX) > Math.abs(event.movementY))) drag(event);
  });
  chart.addEventListener("pointerup", (event) => chart.hasPointerCapture(event.pointerId) && drag(event));
  chart.addEventListener("lostpointercapture", () => {
    if (lastX !== null) core.dragChart(lastX, true);
    lastX = null;
  });
}
