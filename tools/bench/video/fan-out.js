import { residentBytes } from "../core/proc.js";
import { atLeast, atMostPeer, exactly, progress, ratioAtMost, sideBySide } from "../core/report.js";
import { median, percentile } from "../core/statistics.js";
import { FPS } from "./camera.js";

export const FULL_RATE = atLeast(FPS - 0.5);

/**
 * Every viewer reads as fast as it can. The servers take turns, so that a drift in the machine's speed hits all.
 * @param {import("./suite.js").Rig} rig
 * @param {import("../core/options.js").Options} options
 * @returns {Promise<import("../core/report.js").Table[]>}
 */
export async function fanOut({ ours, peer, floor, frameBytes }, options) {
  const sides = [ours, peer, floor].map((relay) => ({ relay, windows: /** @type {import("./relay.js").Window[]} */ ([]) }));
  for (let round = 1; round <= options.windows; round++) {
    progress(`Window ${round} of ${options.windows}`);
    for (const { relay, windows } of sides) {
      await relay.wake();
      windows.push(await relay.measure(options.window));
      relay.rest();
    }
  }

  const results = sides.map(({ relay, windows }) => ({
    relay,
    slowestFps: Math.min(...windows.map((window) => window.slowestFps)),
    cpu: windows.map((window) => window.cpuPercent),
    delays: windows.flatMap((window) => window.delays),
  }));
  const row = sideBySide(results[0], results[1]);
  const againstFloor = sideBySide(results[0], results[2]);
  const againstPeer = {
    title: `Fan-out: ${options.viewers} viewers, ${FPS} frames/s of ${(frameBytes / 1000).toFixed(0)} kB`,
    peer: peer.name,
    ratios: true,
    rows: [
      row("Slowest viewer in any window, frames/s", (it) => it.slowestFps, 1, FULL_RATE),
      row("Upstream connections", (it) => it.relay.upstreamConnections(), 0, exactly(1)),
      row("Viewers cut off or sent a wrong frame", (it) => it.relay.failedViewers().length, 0, exactly(0)),
      row("CPU in the median window, % of a core", (it) => median(it.cpu), 1, ratioAtMost(0.85)),
      row("Frame delay, median, ms", (it) => median(it.delays), 1),
      row("Frame delay, 99th percentile, ms", (it) => percentile(it.delays, 99), 1, atMostPeer),
      row("Resident memory, MB", (it) => residentBytes(it.relay.server.pid) / 1e6, 0),
    ],
    notes: [
      ...results.map(({ relay, cpu }) => `CPU of ${relay.name} by window: ${cpu.map((it) => it.toFixed(1)).join(", ")}`),
      ...results.flatMap(({ relay }) => relay.failureNotes()),
    ],
  };
  const rows = [
    againstFloor("Slowest viewer in any window, frames/s", (it) => it.slowestFps, 1),
    againstFloor("CPU in the median window, % of a core", (it) => median(it.cpu), 1, ratioAtMost(1.3)),
  ];
  return [againstPeer, { title: "The same, beside the least that a relay can do", peer: floor.name, ratios: true, rows }];
}
