// Runs inside a web worker: starts cmd/worker on the job that the page sends.

self.onmessage = async (/** @type {MessageEvent<{program: WebAssembly.Module, job: string}>} */ { data }) => {
  try {
    const go = new Go();
    Object.assign(self, { job: data.job });
    await go.run(await WebAssembly.instantiate(data.program, go.importObject));
    // The page ends a worker that has finished, so this is heard only after a crash.
    postMessage(JSON.stringify({ finished: true, error: "it ran out of memory or crashed" }));
  } catch (error) {
    postMessage(JSON.stringify({ finished: true, error: String(error) }));
  }
};
