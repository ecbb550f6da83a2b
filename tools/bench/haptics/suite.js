import { closeSync, openSync, writeSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Gateway } from "../core/gateway.js";
import { atMost, progress, ratioAtMost, sideBySide } from "../core/report.js";
import { startServer } from "../core/server.js";
import { median, percentile } from "../core/statistics.js";
import { sleep } from "../core/wait.js";
import { openWebSocket } from "../core/websocket.js";
import { Player } from "./player.js";

const WARM_UP_ROUNDS = 10_000;
const ROUNDS = 2000;

/** Before each sample, so that every one meets threads that have gone to sleep, as a game's would. */
const REST_SECONDS = 0.002;

/** A tenth of the 125 ms that polling every 250 ms averages. */
const TAIL_TARGET_MS = 12.5;

/** @typedef {() => Promise<number>} Trial gives milliseconds */

/**
 * From a command to its first frame, in turns with a bare echo.
 * @type {import("../main.js").Suite}
 */
export async function* haptics(scope) {
  const trials = await prepare(scope);
  progress("Warming up");
  await takeTurns(trials, WARM_UP_ROUNDS, 0);
  progress("Measuring");
  const [echo, api, relay, tail] = await takeTurns(trials, ROUNDS, REST_SECONDS);

  yield againstEcho("`play` on the API's WebSocket, to the first frame on the link", api, echo);
  yield againstEcho("`play` on the relay's WebSocket, to the first frame on the link", relay, echo);
  const target = atMost(TAIL_TARGET_MS);
  yield {
    title: "A line appended to a log, to the first frame on the link",
    rows: [
      { figure: "Median, ms", gateway: median(tail), digits: 3, target },
      { figure: "99th percentile, ms", gateway: percentile(tail, 99), digits: 3, target },
    ],
  };
}

/**
 * @param {import("../core/scope.js").Scope} scope
 * @returns {Promise<Trial[]>} the echo, the API, the relay's socket and the log
 */
async function prepare(scope) {
  const logFile = join(scope.temporaryFolder(), "game.log");
  const log = openSync(logFile, "a");
  scope.defer(() => closeSync(log));
  const player = await Player.start(scope);
  const gateway = await Gateway.start(scope, ["--gateway.relay.port=0", `--gateway.relay.log-file=${logFile}`]);
  await gateway.addDevice("vest", "bhaptics-player", { url: player.url });
  const peer = await startServer(scope, {
    name: "The echo",
    command: [process.execPath, fileURLToPath(new URL("echo-server.js", import.meta.url))],
    ready: /Echoing on (\d+)\n/,
    startSeconds: 30,
  });
  const echo = await openWebSocket(scope, `ws://127.0.0.1:${peer.port}`);
  const api = await openWebSocket(scope, gateway.webSocketUrl);
  const relay = await openWebSocket(scope, String(/relay\.port listens on (\S+)/.exec(gateway.startLog)?.[1]));

  const invoke = (/** @type {string} */ action, /** @type {object} */ input) =>
    JSON.stringify({ jsonrpc: "2.0", id: 1, method: "invoke", params: { device: "vest", action, input } });
  const play = invoke("play", { pattern: "hit" });
  const stop = invoke("stop", {});
  /** @type {(send: (text: string) => unknown, begin: string, end: string) => Trial} */
  const firstFrame = (send, begin, end) => async () => {
    const ms = await timed(player, "on", () => send(begin));
    await timed(player, "off", () => send(end));
    return ms;
  };
  echo.on("message", () => echo.emit("echoed", performance.now()));
  return [
    () => timed(echo, "echoed", () => echo.send(play)),
    firstFrame((text) => api.send(text), play, stop),
    firstFrame((text) => relay.send(text), "play,hit", "stopAll"),
    firstFrame((text) => writeSync(log, text), "[bHaptics]play,hit\n", "[bHaptics]stopAll\n"),
  ];
}

/**
 * Milliseconds from an act to the time that an event carries.
 * @param {import("node:events").EventEmitter} source
 * @param {string} event
 * @param {() => unknown} act
 * @returns {Promise<number>}
 */
function timed(source, event, act) {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`no '${event}' came within 10 s`)), 10_000);
    let start = 0;
    source.once(event, (/** @type {number} */ end) => {
      clearTimeout(timer);
      resolve(end - start);
    });
    start = performance.now();
    act();
  });
}

/**
 * @param {Trial[]} trials
 * @param {number} rounds
 * @param {number} restSeconds
 */
async function takeTurns(trials, rounds, restSeconds) {
  const samples = trials.map(() => new Float64Array(rounds));
  for (let round = 0; round < rounds; round++) {
    for (const [index, trial] of trials.entries()) {
      if (restSeconds > 0) {
        await sleep(restSeconds);
      }
      samples[index][round] = await trial();
    }
  }
  return samples;
}

/**
 * @param {string} title
 * @param {Float64Array} gateway
 * @param {Float64Array} echo
 * @returns {import("../core/report.js").Table}
 */
function againstEcho(title, gateway, echo) {
  const row = sideBySide(gateway, echo);
  return {
    title,
    peer: "Bare echo",
    ratios: true,
    rows: [
      row("Median, ms", median, 3, ratioAtMost(3)),
      row("99th percentile, ms", (samples) => percentile(samples, 99), 3, ratioAtMost(3)),
    ],
  };
}
