import { residentBytes } from "../core/proc.js";
import { atLeast, atMost, exactly, progress, sideBySide } from "../core/report.js";
import { median, percentile } from "../core/statistics.js";
import { sleep, until } from "../core/wait.js";
import { FPS } from "./camera.js";
import { FULL_RATE } from "./fan-out.js";

/** Two frames for each stalled viewer, as docs/architecture.md bounds it. */
const HELD_FRAMES = 2;

/** Room for Netty's pool, which takes direct memory in chunks. */
const POOL_SLACK_MB = 4;

/** Room for the JIT compiler, which meets the code for slow viewers here for the first time. */
const COMPILER_SLACK_MB = 10;

const DIRECT_BYTES = /^jvm_buffer_memory_used_bytes\{.*id="direct"/;
const SKIPPED_FRAMES = /^gateway_video_skipped_total\{/;

/**
 * A tenth of the viewers stop reading and keep their connections open, and later read again.
 * @param {import("./suite.js").Rig} rig
 * @param {import("../core/options.js").Options} options
 * @returns {Promise<import("../core/report.js").Table>}
 */
export async function stalledViewers({ gateway, ours, peer, frameBytes }, options) {
  const count = Math.ceil(options.viewers / 10);
  // The first scrape loads classes, which is no cost of the stall.
  await gateway.metrics();
  const before = await gateway.metrics();
  let after = before;
  const result = await stall(ours, count, options.stall, async () => (after = await gateway.metrics()));
  const row = sideBySide(result, await stall(peer, count, options.stall));

  const growth = (/** @type {RegExp} */ series) => after(series) - before(series);
  const directLimit = Math.ceil((count * HELD_FRAMES * frameBytes) / 1e6) + POOL_SLACK_MB;
  return {
    title: `Stalled viewers: ${count} of ${options.viewers} stop reading for ${options.stall} s`,
    peer: peer.name,
    rows: [
      row("Slowest other viewer, frames/s", (it) => it.slowestFps, 1, FULL_RATE),
      row("Their frame delay, median, ms", (it) => median(it.delays), 1),
      row("Their frame delay, 99th percentile, ms", (it) => percentile(it.delays, 99), 1, atMost(Math.floor(1000 / FPS))),
      row("Growth of resident memory, MB", (it) => it.growth / 1e6, 1, atMost(directLimit + COMPILER_SLACK_MB)),
      { figure: "Direct buffers before, MB", gateway: before(DIRECT_BYTES) / 1e6, digits: 1 },
      { figure: "Growth of direct buffers, MB", gateway: growth(DIRECT_BYTES) / 1e6, digits: 1, target: atMost(directLimit) },
      // With none, the kernel's buffers would have hidden the stall from the gateway.
      { figure: "Frames skipped for each stalled viewer", gateway: growth(SKIPPED_FRAMES) / count, digits: 0, target: atLeast(1) },
      row("Old frames that one reads on resuming, median", (it) => median(it.oldFrames), 0),
      row("Stalled viewers that are live again", (it) => it.recovered, 0, exactly(count)),
    ],
    notes: [...ours.failureNotes(), ...peer.failureNotes()],
  };
}

/**
 * @param {import("./relay.js").Relay} relay
 * @param {number} count
 * @param {number} seconds
 * @param {() => Promise<unknown>} [atPeak] runs at the end of the stall
 */
async function stall(relay, count, seconds, atPeak) {
  progress(`Stalling viewers of ${relay.name} for ${seconds} s`);
  const stalled = relay.everyTenth();
  const others = relay.viewers.filter((viewer) => !stalled.includes(viewer));
  await relay.wake();
  const residentBefore = residentBytes(relay.server.pid);

  const measuring = relay.measure(seconds, others);
  // Spread over two seconds, so that they pin different frames rather than share one.
  for (const viewer of stalled) {
    viewer.socket.pause();
    await sleep(2 / count);
  }
  const window = await measuring;
  const growth = residentBytes(relay.server.pid) - residentBefore;
  await atPeak?.();

  const firstLive = relay.camera.sentAt.length;
  const oldFrames = stalled.map(() => 0);
  stalled.forEach((viewer, index) => {
    viewer.onFrame = (number) => (oldFrames[index] += number < firstLive ? 1 : 0);
    viewer.socket.resume();
  });
  const recovered = () => stalled.filter((viewer) => viewer.latest >= firstLive && !viewer.failure).length;
  await until(() => recovered() === count, 20);
  relay.rest();
  return { ...window, growth, oldFrames, recovered: recovered() };
}
