/** @import { Core } from "./types.js" */
import { compile } from "./assets.js";

/** Starts and ends the solver's web workers, and carries their messages. */
export class Workers {
  /** @type {Map<number, Worker>} */
  #running = new Map();
  /** @type {Promise<WebAssembly.Module> | null} fetched when it is first needed */
  #program = null;
  // A worker from a file of its own would not start under file://.
  #script = URL.createObjectURL(new Blob([flisAssets.workerSource], { type: "text/javascript" }));
  #core;

  /** @param {Core} core */
  constructor(core) {
    this.#core = core;
  }

  /**
   * @param {number} id
   * @param {string} job
   */
  async start(id, job) {
    try {
      const worker = new Worker(this.#script);
      this.#running.set(id, worker);
      worker.onmessage = ({ data }) => this.#core.workerMessage(id, data);
      worker.onerror = (event) => {
        event.preventDefault();
        this.#core.workerFailed(id, event.message ?? "the worker could not start");
      };
      worker.postMessage({ program: await (this.#program ??= compile(flisAssets.solver)), job });
    } catch (error) {
      this.#program = null;
      // Not at once: Go may still be inside the call that started this worker.
      queueMicrotask(() => this.#core.workerFailed(id, error instanceof Error ? error.message : String(error)));
    }
  }

  /**
   * @param {number} id
   * @param {string} message
   */
  send(id, message) {
    this.#running.get(id)?.postMessage(message);
  }

  /** @param {number} id */
  terminate(id) {
    this.#running.get(id)?.terminate();
    this.#running.delete(id);
  }
}
