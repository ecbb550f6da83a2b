import { Gateway } from "../core/gateway.js";
import { cpuSeconds, residentBytes, threadCount } from "../core/proc.js";
import { atMost, progress, ratioAtMost, sideBySide } from "../core/report.js";
import { Scope } from "../core/scope.js";
import { median } from "../core/statistics.js";
import { Units } from "../core/units.js";
import { sleep, until } from "../core/wait.js";
import { openWebSocket } from "../core/websocket.js";

const MANY = 1000;
const FEW = MANY / 10;
const DROPS = 3;

/** Long enough for the pause between retries to reach its cap. */
const OUTAGE_SECONDS = 25;

/** Two rounds of probes. */
const IDLE_SECONDS = 10;

/**
 * Many connected devices, all dropped at once, beside a gateway with a tenth of them.
 * @type {import("../main.js").Suite}
 */
export async function* devices() {
  const row = sideBySide(await measure(MANY), await measure(FEW));
  const tenfold = ratioAtMost(10);
  const inTime = atMost(15);
  yield {
    title: `Devices: ${MANY} connected, then all dropped at once`,
    peer: `With ${FEW}`,
    ratios: true,
    rows: [
      // The JVM starts and ends compiler threads as it needs them.
      row("Threads, the most seen", (it) => it.threads, 0, { text: "at most 2 more", isMet: (many, few) => many <= few + 2 }),
      row("Adding them until all are online, s", (it) => it.adding, 2, tenfold),
      row("All back after the slowest drop, s", (it) => Math.max(...it.drops.map((drop) => drop.seconds)), 2, inTime),
      row("All back after the median drop, s", (it) => median(it.drops.map((drop) => drop.seconds)), 2, tenfold),
      row("CPU for the median drop, s", (it) => median(it.drops.map((drop) => drop.cpu)), 2, tenfold),
      row(`All back after an outage of ${OUTAGE_SECONDS} s, s`, (it) => it.afterOutage, 2, inTime),
      row("CPU while they are idle, % of a core", (it) => it.idlePercent, 1),
      row("Live heap beyond the empty gateway's, MB", (it) => it.heap / 1e6, 1, tenfold),
      row("Resident memory, MB", (it) => it.resident / 1e6, 0, tenfold),
    ],
  };
}

/**
 * With a new gateway, which is ended afterwards.
 * @param {number} count
 */
async function measure(count) {
  const scope = new Scope();
  const gateway = await Gateway.start(scope);
  const units = await Units.start(scope);
  const comebacks = await watchComebacks(scope, gateway);
  const emptyHeap = await gateway.liveHeapBytes();
  let threads = 0;
  const sampler = setInterval(() => (threads = Math.max(threads, threadCount(gateway.pid))), 100);
  scope.defer(() => clearInterval(sampler));

  /** @param {() => unknown} cause */
  const untilAllOnline = async (cause) => {
    const [began, cpu] = [performance.now(), cpuSeconds(gateway.pid)];
    comebacks.clear();
    await cause();
    if (!(await until(() => comebacks.size === count, 120))) {
      throw new Error(`Only ${comebacks.size} of ${count} devices came online`);
    }
    return { seconds: (Math.max(...comebacks.values()) - began) / 1000, cpu: cpuSeconds(gateway.pid) - cpu };
  };

  progress(`Adding ${count} devices, dropping them ${DROPS} times, and keeping them away for ${OUTAGE_SECONDS} s`);
  const adding = (await untilAllOnline(() => units.addTo(gateway, count))).seconds;
  const drops = [];
  let idlePercent = NaN;
  for (let round = 0; round < DROPS; round++) {
    const cpu = cpuSeconds(gateway.pid);
    await sleep(IDLE_SECONDS);
    idlePercent = (100 * (cpuSeconds(gateway.pid) - cpu)) / IDLE_SECONDS;
    drops.push(await untilAllOnline(() => units.dropAll()));
  }
  units.refusing = true;
  units.dropAll();
  await sleep(OUTAGE_SECONDS);
  const afterOutage = (await untilAllOnline(() => (units.refusing = false))).seconds;

  const resident = residentBytes(gateway.pid);
  const heap = (await gateway.liveHeapBytes()) - emptyHeap;
  await scope.close();
  return { threads, adding, drops, afterOutage, idlePercent, resident, heap };
}

/**
 * @param {Scope} scope
 * @param {Gateway} gateway
 * @returns {Promise<Map<string, number>>} filled with the time at which a client hears that a device is online
 */
async function watchComebacks(scope, gateway) {
  const times = new Map();
  const socket = await openWebSocket(scope, gateway.webSocketUrl);
  socket.on("message", (message) => {
    const { params } = JSON.parse(String(message));
    if (params?.data.state === "online") {
      times.set(params.device, performance.now());
    }
  });
  socket.send(JSON.stringify({ jsonrpc: "2.0", id: 1, method: "subscribe", params: { type: "status", after: 0 } }));
  return times;
}
