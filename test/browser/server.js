import { spawn } from "node:child_process";

/** Runs `make run` on a free port, and resolves once it has printed its address. */
export function serve() {
  const make = spawn("make", ["run", "PORT=0"], { detached: true, stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  let stopped = false;
  const stop = () => {
    if (!stopped) process.kill(-make.pid);
    stopped = true;
  };
  process.on("exit", stop);
  process.on("SIGINT", () => process.exit(130));
  return new Promise((resolve, reject) => {
    make.stderr.on("data", (chunk) => (output += chunk));
    make.stdout.on("data", (chunk) => {
      const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(output += chunk)?.[0];
      if (url) resolve({ url, stop });
    });
    make.on("exit", () => {
      stopped = true;
      reject(new Error(`make run ended:\n${output}`));
    });
  });
}
