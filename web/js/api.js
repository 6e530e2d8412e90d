/** @import { Core } from "./types.js" */
import { byId } from "./dom.js";

/**
 * Publishes window.flis. Its names and results are public: see docs/page.md.
 * @param {Promise<Core>} started
 */
export function publishAPI(started) {
  /** @type {Core | undefined} */
  let running;
  const ready = started.then((started) => void (running = started));
  ready.catch(() => {}); // the page itself shows why

  const core = () => {
    if (!running) throw new Error("The page is still loading: await flis.ready first.");
    return running;
  };

  const flis = {
    ready,
    getState: () => JSON.parse(core().getState()),
    status: () => JSON.parse(core().status()),

    /** @param {object} state */
    setState(state) {
      const fault = core().setState(JSON.stringify(state ?? false));
      if (fault) throw new Error(fault);
    },

    /** @param {string} name */
    locate(name) {
      const { x, y, fault } = core().locate(String(name));
      if (fault) throw new Error(fault);
      const box = byId("stage").getBoundingClientRect();
      return { x: box.left + x, y: box.top + y };
    },

    /** @param {{trees?: boolean}} [options] */
    async solve(options) {
      await ready;
      return new Promise((resolve, reject) => {
        core().solve(JSON.stringify({ trees: Boolean(options?.trees) }), (json, fault) => (fault ? reject(new Error(fault)) : resolve(JSON.parse(json))));
      });
    },
  };
  Object.assign(window, { flis });
}
