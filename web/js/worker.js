// Runs inside a web worker: starts cmd/worker on the job that the page sends, and holds later messages for it.

/** @type {string[]} */
const inbox = [];
// A message to oneself gives the event loop a turn without the delay of a timer.
const turn = new MessageChannel();

/** @param {(messages: string[]) => void} deliver */
function poll(deliver) {
  turn.port1.onmessage = () => deliver(inbox.splice(0));
  turn.port2.postMessage(null);
}

/** @param {{program: WebAssembly.Module, job: string}} start */
async function run({ program, job }) {
  const go = new Go();
  Object.assign(self, { job, poll });
  await go.run(await WebAssembly.instantiate(program, go.importObject));
  // The page ends a worker that has finished, so this is heard only after a crash.
  throw new Error("it ran out of memory or crashed");
}

self.onmessage = ({ data }) => {
  if (typeof data === "string") inbox.push(data);
  else run(data).catch((error) => postMessage(JSON.stringify({ finished: true, error: error.message })));
};
