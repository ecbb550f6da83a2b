import { join } from "node:path";
import { Connection } from "../core/connection.js";
import { Gateway, LOOPBACK, SPRING_READY } from "../core/gateway.js";
import { cpuSeconds, peakResidentBytes, residentBytes } from "../core/proc.js";
import { atMost, progress, ratioAtMost, sideBySide } from "../core/report.js";
import { Scope } from "../core/scope.js";
import { startServer } from "../core/server.js";
import { median } from "../core/statistics.js";
import { sleep } from "../core/wait.js";
import { openWebSocket } from "../core/websocket.js";
import { emptyApplication, gatewayAsInImage } from "./applications.js";

const USE_SECONDS = 60;

/** @typedef {{ seconds: number, cpu: number, resident: number }} Start */

/**
 * The demo with the image's Java settings, beside an empty Spring Boot WebFlux application.
 * @type {import("../main.js").Suite}
 */
export async function* footprint(scope, options) {
  const demoCommand = [...(await gatewayAsInImage(scope)), "--spring.profiles.include=demo", "--gateway.data-dir=data"];
  const { alike, plain } = await emptyApplication(scope);
  const sides = [demoCommand, alike, plain].map((command) => ({ command, starts: /** @type {Start[]} */ ([]) }));
  for (let round = 1; round <= options.windows; round++) {
    progress(`Start ${round} of ${options.windows}`);
    for (const { command, starts } of sides) {
      const once = new Scope();
      starts.push(await start(once, command));
      await once.close();
    }
  }
  const [demo, empty, plainEmpty] = sides.map(({ starts }) => starts);
  const row = sideBySide(demo, empty);
  const seconds = (/** @type {Start[]} */ starts) => median(starts.map((it) => it.seconds));

  progress(`Using the demo for ${USE_SECONDS} s`);
  const { pid, port, folder, output } = await start(scope, demoCommand);
  await use(scope, new Gateway(pid, port, join(folder, "data"), output));
  yield {
    title: "Footprint: the demo, with the image's Java settings",
    peer: "An empty application, alike",
    ratios: true,
    rows: [
      row("Ready, s", seconds, 2, ratioAtMost(1.5)),
      row("CPU until then, s", (starts) => median(starts.map((it) => it.cpu)), 2),
      row("Resident memory then, MB", (starts) => median(starts.map((it) => it.resident)) / 1e6, 0),
      { figure: `Resident memory after ${USE_SECONDS} s of use, MB`, gateway: residentBytes(pid) / 1e6, digits: 0, target: atMost(256) },
      { figure: "Its peak, MB", gateway: peakResidentBytes(pid) / 1e6, digits: 0, target: atMost(256) },
    ],
    notes: [
      `Run as a plain jar, with no cache, the empty application is ready in ${seconds(plainEmpty).toFixed(2)} s; ` +
        `the demo takes ${(seconds(demo) / seconds(plainEmpty)).toFixed(2)} times that.`,
    ],
  };
}

/**
 * @param {Scope} scope
 * @param {string[]} command
 */
async function start(scope, command) {
  const folder = scope.temporaryFolder();
  const began = performance.now();
  const server = await startServer(scope, {
    name: "The application",
    command: [...command, ...LOOPBACK],
    ready: SPRING_READY,
    startSeconds: 120,
    cwd: folder,
  });
  return { ...server, folder, seconds: (performance.now() - began) / 1000, cpu: cpuSeconds(server.pid), resident: residentBytes(server.pid) };
}

/**
 * A dashboard with a live picture and all events, a scraper, and three commands a second.
 * @param {Scope} scope
 * @param {Gateway} gateway
 */
async function use(scope, gateway) {
  await gateway.untilOnline();
  await gateway.request("GET", "/");
  await gateway.request("GET", "/api/v1/drivers");
  const socket = await openWebSocket(scope, gateway.webSocketUrl);
  socket.send(JSON.stringify({ jsonrpc: "2.0", id: 1, method: "subscribe" }));
  let watched = 0;
  const path = `/api/v1/devices/car-7/video.mjpeg?access_token=${gateway.token}`;
  const viewer = new Connection(gateway.port, path, [], (_, from, to) => (watched += to - from));
  scope.defer(() => viewer.socket.destroy());

  for (let round = 0, end = performance.now() + USE_SECONDS * 1000; performance.now() < end; round++) {
    await Promise.all([
      gateway.request("GET", "/api/v1/devices"),
      gateway.request("PUT", "/api/v1/devices/receiver-1/properties/volume", -30 - (round % 20)),
      gateway.request("POST", "/api/v1/devices/colorimeter-1/actions/measure"),
      gateway.request("POST", "/api/v1/devices/vest-1/actions/play", { pattern: "hit" }),
      gateway.metrics(),
      sleep(1),
    ]);
  }
  if (viewer.failure !== undefined || watched < 100_000) {
    throw new Error(`The live picture gave ${watched} bytes: ${viewer.failure}`);
  }
}
