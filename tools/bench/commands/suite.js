import { closeSync, fsyncSync, openSync, writeSync } from "node:fs";
import { join } from "node:path";
import { Gateway } from "../core/gateway.js";
import { cpuSeconds } from "../core/proc.js";
import { atLeast, exactly, progress, sideBySide } from "../core/report.js";
import { median, percentile } from "../core/statistics.js";
import { Units } from "../core/units.js";
import { direct, overHttp, overWebSocket } from "./senders.js";

const DEVICES = 100;
const SYNCS = 500;

/**
 * Stored commands to many devices at once, beside sockets straight to the same devices.
 * @type {import("../main.js").Suite}
 */
export async function* commands(scope, options) {
  const gateway = await Gateway.start(scope);
  const units = await Units.start(scope);
  const ids = await units.addTo(gateway, DEVICES);
  const ways = [
    { name: "WebSocket", senders: await Promise.all(ids.map((id) => overWebSocket(scope, gateway, id))) },
    { name: "HTTP", senders: await Promise.all(ids.map((id) => overHttp(scope, gateway, id))) },
  ];
  const straight = await Promise.all(ids.map(() => direct(scope, units)));

  /** @type {(senders: import("./senders.js").Sender[], seconds: number) => Promise<Window>} */
  const run = async (senders, seconds) => {
    const [began, cpu, writes] = [performance.now(), cpuSeconds(gateway.pid), units.writes];
    const delays = await keepBusy(senders, seconds);
    return {
      delays,
      rate: (1000 * delays.length) / (performance.now() - began),
      microseconds: (1e6 * (cpuSeconds(gateway.pid) - cpu)) / delays.length,
      unmatched: Math.abs(units.writes - writes - delays.length),
    };
  };

  for (const { name, senders } of ways) {
    progress(`Warming up over ${name} for ${options["warm-up"]} s, then measuring`);
    await run(senders, options["warm-up"]);
    /** @type {Window[][]} */
    const [ours, theirs] = [[], []];
    for (let round = 0; round < options.windows; round++) {
      ours.push(await run(senders, options.window));
      theirs.push(await run(straight, 1));
    }
    const alone = [await run(senders.slice(0, 1), options.window), await run(straight.slice(0, 1), 1)];
    const busy = sideBySide(ours, theirs);
    const calm = sideBySide(alone[0].delays, alone[1].delays);
    yield {
      title: `Commands over ${name}: ${DEVICES} devices at once, one command after another on each`,
      peer: "direct sockets",
      rows: [
        busy("Commands/s in the slowest window", (it) => Math.min(...it.map((window) => window.rate)), 0, atLeast(1000)),
        busy("Commands/s in the median window", (it) => median(it.map((window) => window.rate)), 0),
        busy("Difference between successes and writes at the devices", (it) => Math.max(...it.map((window) => window.unmatched)), 0, exactly(0)),
        { figure: "CPU for a command, µs", gateway: median(ours.map((window) => window.microseconds)), digits: 0 },
        busy("Round trip at that rate, median, ms", (it) => median(it.flatMap((window) => window.delays)), 2),
        busy("Round trip at that rate, 99th percentile, ms", (it) => percentile(it.flatMap((window) => window.delays), 99), 2),
        calm("Round trip with one device busy, median, ms", median, 2),
        calm("Round trip with one device busy, 99th percentile, ms", (it) => percentile(it, 99), 2),
      ],
      notes: [
        `Delay added with one device busy: ${(median(alone[0].delays) - median(alone[1].delays)).toFixed(2)} ms.`,
        `A bare write and sync on this disk: ${syncMillis(scope.temporaryFolder()).toFixed(2)} ms.`,
      ],
    };
  }
}

/** @typedef {{ delays: number[], rate: number, microseconds: number, unmatched: number }} Window */

/**
 * Each command changes the volume, so it causes a property event too.
 * @param {import("./senders.js").Sender[]} senders
 * @param {number} seconds
 * @returns {Promise<number[]>} every round trip, in ms
 */
async function keepBusy(senders, seconds) {
  /** @type {number[]} */
  const delays = [];
  const end = performance.now() + seconds * 1000;
  await Promise.all(
    senders.map(async (send) => {
      for (let count = 0, began = performance.now(); began < end; count++, began = performance.now()) {
        await send(-30 - (count % 40));
        delays.push(performance.now() - began);
      }
    }),
  );
  return delays;
}

/**
 * The median for one page, written over the same place as SQLite's log is.
 * @param {string} folder
 */
function syncMillis(folder) {
  const file = openSync(join(folder, "page"), "w");
  const times = Array.from({ length: SYNCS }, (_, index) => {
    const began = performance.now();
    writeSync(file, Buffer.alloc(4096, index), 0, 4096, 0);
    fsyncSync(file);
    return performance.now() - began;
  });
  closeSync(file);
  return median(times);
}
