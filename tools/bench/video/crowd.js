import { residentBytes } from "../core/proc.js";
import { atLeast, exactly, progress, sideBySide } from "../core/report.js";
import { median, percentile } from "../core/statistics.js";
import { sleep, until } from "../core/wait.js";
import { Film } from "./film.js";
import { Servers } from "./servers.js";

const LOAD = { cameras: 20, fps: 10, viewersEach: 50 };

/**
 * Many cameras, and a tenth of each one's viewers stalled.
 * @type {import("../main.js").Suite}
 */
export async function* crowd(scope, options) {
  const film = new Film();
  const servers = new Servers(scope, film, LOAD);
  const ours = await measure((await servers.gateway()).relays, options);
  const peer = await measure(await servers.proxy(), options);
  const row = sideBySide(ours, peer);
  const viewers = LOAD.cameras * LOAD.viewersEach;
  yield {
    title: `A crowd: ${viewers} viewers over ${LOAD.cameras} cameras at ${LOAD.fps} frames/s, a tenth of them stalled for ${options.stall} s`,
    peer: "mjpeg-proxy",
    rows: [
      // Within two frames of the whole window.
      row("Slowest other viewer, frames/s", (it) => it.slowestFps, 2, atLeast(LOAD.fps - 2 / options.stall)),
      row("Upstream connections", (it) => it.upstreams, 0, exactly(LOAD.cameras)),
      row("Viewers cut off or sent a wrong frame", (it) => it.failed, 0, exactly(0)),
      row("Stalled viewers that are live again", (it) => it.recovered, 0, exactly(viewers / 10)),
      row("CPU, % of a core", (it) => it.cpuPercent, 1),
      row("Frame delay, median, ms", (it) => median(it.delays), 1),
      row("Frame delay, 99th percentile, ms", (it) => percentile(it.delays, 99), 1),
      row("Resident memory at the end of the stall, MB", (it) => it.resident / 1e6, 0),
    ],
    notes: [...new Set([...ours.notes, ...peer.notes])],
  };
}

/**
 * Closes the viewers afterwards, to leave the machine to the next server.
 * @param {import("./relay.js").Relay[]} relays
 * @param {import("../core/options.js").Options} options
 */
async function measure(relays, options) {
  progress(`Warming up ${relays[0].name} for ${options["warm-up"]} s, then stalling viewers for ${options.stall} s`);
  await sleep(options["warm-up"]);
  const stalled = relays.flatMap((relay) => relay.everyTenth());
  stalled.forEach((viewer) => viewer.socket.pause());
  const windows = await Promise.all(
    relays.map((relay) => relay.measure(options.stall, relay.viewers.filter((viewer) => !stalled.includes(viewer)))),
  );
  const resident = residentBytes(relays[0].server.pid);

  const firstLive = relays.map((relay) => relay.camera.sentAt.length);
  stalled.forEach((viewer) => viewer.socket.resume());
  const recovered = () =>
    relays.flatMap((relay, index) => relay.everyTenth().filter((viewer) => viewer.latest >= firstLive[index])).length;
  await until(() => recovered() === stalled.length, 30);

  const result = {
    slowestFps: Math.min(...windows.map((window) => window.slowestFps)),
    cpuPercent: windows[0].cpuPercent,
    delays: windows.flatMap((window) => window.delays),
    resident,
    recovered: recovered(),
    upstreams: relays.reduce((sum, relay) => sum + relay.upstreamConnections(), 0),
    failed: relays.flatMap((relay) => relay.failedViewers()).length,
    notes: relays.flatMap((relay) => relay.failureNotes()),
  };
  relays.forEach((relay) => relay.close());
  return result;
}
