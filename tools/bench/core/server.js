import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { promisify } from "node:util";
import { until } from "./wait.js";

const KEPT_OUTPUT_CHARS = 16_384;

/**
 * Starts a server and waits for it to name its port. If it ends by itself, so does the benchmark.
 * @param {import("./scope.js").Scope} scope
 * @param {object} server
 * @param {string} server.name
 * @param {string[]} server.command
 * @param {RegExp} server.ready matches its output once it serves; group 1 is the port
 * @param {number} server.startSeconds
 * @param {string} [server.cwd]
 * @param {Record<string, string>} [server.env]
 */
export async function startServer(scope, { name, command, ready, startSeconds, cwd, env }) {
  // In a process group of its own, so that one id also ends a build that the launcher has begun.
  const child = spawn(command[0], command.slice(1), {
    cwd,
    env: { ...process.env, ...env },
    detached: true,
    stdio: ["ignore", "pipe", "pipe"],
  });
  await once(child, "spawn");
  const pid = /** @type {number} */ (child.pid);

  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => (output = (output + text).slice(-KEPT_OUTPUT_CHARS)));
  }
  const fail = () => {
    throw new Error(`${name} ended with ${child.signalCode ?? `status ${child.exitCode}`}:\n${output}`);
  };
  child.once("close", fail);
  scope.defer(async () => {
    child.off("close", fail);
    if (child.exitCode === null && child.signalCode === null) {
      process.kill(-pid, "SIGKILL");
      await once(child, "exit");
    }
  });

  if (!(await until(() => ready.test(output), startSeconds))) {
    throw new Error(`${name} did not start within ${startSeconds} s:\n${output}`);
  }
  const stop = async () => {
    child.off("close", fail).kill("SIGTERM");
    await once(child, "exit");
  };
  return { pid, port: Number(ready.exec(output)?.[1]), output, stop };
}

/**
 * Runs a program to its end, and gives what it printed.
 * @param {string[]} command
 * @param {string} [cwd]
 */
export async function runTool([program, ...args], cwd) {
  try {
    return (await promisify(execFile)(program, args, { cwd, maxBuffer: Infinity })).stdout;
  } catch (error) {
    const { code, message, stdout } = /** @type {Error & { code: unknown, stdout: string }} */ (error);
    throw new Error(code === "ENOENT" ? `${program} is needed, and is not installed` : message + stdout, { cause: error });
  }
}

/** @param {{ address: () => unknown }} server that listens on TCP */
export function portOf(server) {
  return /** @type {import("node:net").AddressInfo} */ (server.address()).port;
}
