import { execFile } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { Gateway, LAUNCHER } from "../core/gateway.js";
import { residentBytes } from "../core/proc.js";
import { exactly, progress, ratioAtMost, sideBySide } from "../core/report.js";
import { startServer } from "../core/server.js";
import { median } from "../core/statistics.js";
import { until } from "../core/wait.js";
import { fillCard } from "./card.js";

const CLIPS = 10;
const CLIP_BYTES = 100e6;
const ROUNDS = 3;

const run = promisify(execFile);

/** @typedef {{ seconds: number, sums: Map<string, string> }} Round */

/**
 * From the command to the status done, as a device that the gateway has not seen before.
 * @param {Gateway} gateway
 * @param {string} id
 * @param {number} port the camera's
 * @returns {Promise<Round>}
 */
async function sync(gateway, id, port) {
  const get = async (/** @type {string} */ path) => JSON.parse(await gateway.request("GET", `/api/v1${path}`));
  await gateway.addDevice(id, "blackvue", { host: "127.0.0.1", port });
  const start = performance.now();
  await gateway.request("POST", `/api/v1/devices/${id}/actions/sync-clips`, {});
  if (!(await until(async () => (await get(`/devices/${id}/sync`)).state === "done", 600))) {
    throw new Error(`The sync did not end: ${JSON.stringify(await get(`/devices/${id}/sync`))}`);
  }
  const seconds = (performance.now() - start) / 1000;

  const sums = new Map();
  for (const recording of (await get(`/recordings?device=${id}`)).items) {
    sums.set(recording.name, recording.sha256);
    await gateway.request("DELETE", `/api/v1/recordings/${recording.id}`);
  }
  await gateway.request("DELETE", `/api/v1/devices/${id}`);
  return { seconds, sums };
}

/**
 * One curl for all clips and then one sha256sum. Neither waits for the disk.
 * @param {string} folder
 * @param {string[]} names
 * @param {number} port the camera's
 * @returns {Promise<Round>}
 */
async function curlAndSum(folder, names, port) {
  const urls = names.map((name) => `http://127.0.0.1:${port}/Record/${name}`);
  const start = performance.now();
  await run("curl", ["--silent", "--show-error", "--fail", "--noproxy", "*", "--remote-name-all", ...urls], { cwd: folder });
  const { stdout } = await run("sha256sum", names, { cwd: folder });
  const seconds = (performance.now() - start) / 1000;

  names.forEach((name) => rmSync(join(folder, name)));
  return { seconds, sums: new Map([...stdout.matchAll(/^(\w+) +(.+)$/gm)].map(([, sum, name]) => [name, sum])) };
}

/**
 * A gateway that runs out of heap ends, and the benchmark with it.
 * @type {import("../main.js").Suite}
 */
export async function* archive(scope) {
  progress("Starting a camera");
  const gateway = await Gateway.start(scope);
  const card = scope.temporaryFolder();
  const originals = fillCard(card, CLIPS, CLIP_BYTES);
  const names = [...originals.keys()];
  const { port } = await startServer(scope, {
    name: "The camera",
    command: [LAUNCHER, "simulate", "blackvue", `--card=${card}`],
    ready: /"port" ?: ?(\d+)/,
    startSeconds: 60,
  });
  const downloads = scope.temporaryFolder();
  // Warms up the camera, which serves both.
  await curlAndSum(downloads, names.slice(0, 2), port);

  /** @type {Round[]} */
  const ours = [];
  /** @type {Round[]} */
  const theirs = [];
  for (let round = 1; round <= ROUNDS; round++) {
    progress(`Round ${round} of ${ROUNDS}`);
    ours.push(await sync(gateway, `car-${round}`, port));
    theirs.push(await curlAndSum(downloads, names, port));
  }

  const row = sideBySide(ours, theirs);
  const wrong = (/** @type {Round} */ { sums }) => names.filter((name) => sums.get(name) !== originals.get(name));
  yield {
    title: `A sync of ${CLIPS} clips of ${CLIP_BYTES / 1e6} MB`,
    peer: "curl + sha256sum",
    rows: [
      row("Median round, s", (rounds) => median(rounds.map(({ seconds }) => seconds)), 2, ratioAtMost(1.5)),
      row("First round, s", ([first]) => first.seconds, 2),
      row("Clips missing or with a wrong checksum", (rounds) => rounds.flatMap(wrong).length, 0, exactly(0)),
      { figure: "Resident memory afterwards, MB", gateway: residentBytes(gateway.pid) / 1e6, digits: 0 },
    ],
  };
}
