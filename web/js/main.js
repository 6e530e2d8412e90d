/** @import { Core, Host } from "./types.js" */
import { followAddress, showLink } from "./address.js";
import { publishAPI } from "./api.js";
import { followAppearance, restoreTheme } from "./appearance.js";
import { compile } from "./assets.js";
import { listenToDialogs } from "./dialogs.js";
import { byId } from "./dom.js";
import { EbitenStage } from "./ebiten.js";
import { listenToControls, listenToStage } from "./input.js";
import { drawPictures, showPanel } from "./panel.js";
import { recall, remember } from "./storage.js";
import { SVGStage } from "./svg-stage.js";
import { Workers } from "./workers.js";

/**
 * Returns the host for a Go program that is about to start.
 * @param {(core: Core) => void} onDrawn
 * @returns {Host}
 */
function makeHost(onDrawn) {
  const stage = byId("stage");
  const ebiten = new EbitenStage(stage);
  /** @type {{requestFrame(): void}} */
  let renderer = ebiten;
  /** @type {Core} */
  let core;
  /** @type {Workers} */
  let workers;

  return {
    cores: navigator.hardwareConcurrency || 1,
    connect(connected) {
      core = connected;
      workers = new Workers(core);
      ebiten.adoptCanvas();
      followAppearance(core, () => drawPictures(core));
      ebiten.followSize();
      followAddress(core);
      listenToStage(stage, core);
      listenToControls(core);
      listenToDialogs(core);
    },
    useSVG(reason) {
      console.info(`Drawing as SVG: ${reason}`);
      ebiten.retire();
      renderer = new SVGStage(stage, core);
      onDrawn(core);
    },
    drawn: () => onDrawn(core),
    requestFrame: () => renderer.requestFrame(),
    showPanel: (json) => showPanel(JSON.parse(json), core),
    showChart: (svg) => void (byId("chart").innerHTML = svg),
    showLink: (fragment) => showLink(fragment),
    recall: (key) => recall("localStorage", key),
    remember: (key, value) => remember("localStorage", key, value),
    startWorker: (id, job) => void workers.start(id, job),
    sendToWorker: (id, message) => workers.send(id, message),
    terminateWorker: (id) => workers.terminate(id),
  };
}

/** @param {unknown} error */
function showFailure(error) {
  const reason = error instanceof Error ? error.message : String(error);
  byId("loader-text").textContent = `Fully Leafed could not run (${reason}). Reload to try again: the link holds your position.`;
  byId("loader-progress").hidden = true;
  byId("loader").hidden = false;
  document.body.classList.add("loading");
}

/** @returns {Promise<Core>} the Go program, once it has drawn the board */
async function start() {
  const program = await compile(flisAssets.page, (fraction) => (byId("loader-progress", HTMLProgressElement).value = fraction));
  const go = new Go();
  const instance = await WebAssembly.instantiate(program, go.importObject);
  return new Promise((resolve, reject) => {
    Object.assign(window, { flisHost: makeHost(resolve) });
    go.run(instance).then(() => Promise.reject(new Error("its program has stopped"))).catch((error) => {
      showFailure(error);
      reject(error);
    });
  });
}

restoreTheme();
const started = start();
started.then(() => {
  byId("loader").hidden = true;
  document.body.classList.remove("loading");
}, showFailure);
publishAPI(started);
