import { Gateway } from "../core/gateway.js";
import { residentBytes } from "../core/proc.js";
import { atLeast, atMostPeer, exactly, progress, sideBySide } from "../core/report.js";
import { median, percentile } from "../core/statistics.js";
import { Units } from "../core/units.js";
import { openWebSocket } from "../core/websocket.js";
import { Hub, RATE } from "./hub.js";
import { startNchan } from "./nchan.js";

/** A variable that no property shows, so that each new value is a stored event. */
const VARIABLE = "Tuner.FM.RDSText";

/**
 * One stream of events to many clients, beside nginx with Nchan.
 * @type {import("../main.js").Suite}
 */
export async function* events(scope, options) {
  const nchan = await startNchan(scope);
  const hubs = [await ours(scope, options.clients), await peer(scope, nchan, options.clients)];
  progress(`Warming up for ${options["warm-up"]} s`);
  await hubs[0].measure(options["warm-up"]);
  await hubs[1].measure(options.window);

  const sides = hubs.map((hub) => ({ hub, windows: /** @type {Awaited<ReturnType<Hub["measure"]>>[]} */ ([]) }));
  for (let round = 1; round <= options.windows; round++) {
    progress(`Window ${round} of ${options.windows}`);
    for (const { hub, windows } of sides) {
      windows.push(await hub.measure(options.window));
    }
  }

  const results = sides.map(({ hub, windows }) => ({
    hub,
    rate: Math.min(...windows.map((window) => window.rate)),
    cpu: windows.map((window) => window.microseconds),
    delays: windows.flatMap((window) => window.delays),
  }));
  const row = sideBySide(results[0], results[1]);
  yield {
    title: `Events: ${options.clients} SSE and ${options.clients} WebSocket clients, ${RATE} events/s`,
    peer: hubs[1].name,
    ratios: true,
    rows: [
      row("Events sent each second, in the slowest window", (it) => it.rate, 1, atLeast(RATE - 1)),
      row("Deliveries lost, repeated or out of order", (it) => it.hub.missing(), 0, exactly(0)),
      row("CPU for a delivery in the median window, µs", (it) => median(it.cpu), 2, atMostPeer),
      row("Delay, median, ms", (it) => median(it.delays), 1),
      row("Delay, 99th percentile, ms", (it) => percentile(it.delays, 99), 1),
      row("Resident memory, MB", (it) => residentBytes(it.hub.server.pid) / 1e6, 0),
    ],
    notes: [
      ...results.map(({ hub, cpu }) => `CPU of ${hub.name} by window: ${cpu.map((it) => it.toFixed(2)).join(", ")}`),
      `The peer is ${nchan.version}.`,
      ...hubs.flatMap((hub) => hub.failureNotes()),
    ],
  };
}

/**
 * @param {import("../core/scope.js").Scope} scope
 * @param {number} clients
 */
async function ours(scope, clients) {
  const gateway = await Gateway.start(scope);
  const units = await Units.start(scope);
  await units.addTo(gateway, 1);
  const hub = new Hub("the gateway", gateway, (stamp) => units.sockets.forEach((unit) => unit.write(`\n${VARIABLE}=${stamp}\r`)));
  const token = `access_token=${gateway.token}`;
  const subscribe = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "subscribe" });
  /** @type {import("./listener.js").Address[]} */
  const kinds = [
    { kind: "sse", path: `/api/v1/events?${token}` },
    { kind: "websocket", path: `/api/v1/ws?${token}`, subscribe },
  ];
  await hub.attach(scope, kinds, clients);
  return hub;
}

/**
 * Its messages are what the gateway's would be.
 * @param {import("../core/scope.js").Scope} scope
 * @param {{ pid: number, port: number }} nchan
 * @param {number} clients
 */
async function peer(scope, nchan, clients) {
  const publisher = await openWebSocket(scope, `ws://127.0.0.1:${nchan.port}/publish`);
  let id = 0;
  const hub = new Hub("nginx with Nchan", nchan, (value) =>
    publisher.send(JSON.stringify({ id: ++id, time: new Date(), device: "unit-0", type: "variable", data: { name: VARIABLE, value } })),
  );
  const path = "/subscribe";
  await hub.attach(scope, [{ kind: "sse", path }, { kind: "websocket", path }], clients);
  return hub;
}
