import { progress } from "../core/report.js";
import { sleep } from "../core/wait.js";
import { FPS } from "./camera.js";
import { fanOut } from "./fan-out.js";
import { Film } from "./film.js";
import { Servers } from "./servers.js";
import { stalledViewers } from "./stalled-viewers.js";

/**
 * @typedef {import("./relay.js").Relay} Relay
 * @typedef {{ gateway: import("../core/gateway.js").Gateway, ours: Relay, peer: Relay, floor: Relay, frameBytes: number }} Rig
 */

/**
 * One camera behind each of the gateway, mjpeg-proxy and a bare write loop.
 * @type {import("../main.js").Suite}
 */
export async function* video(scope, options) {
  const film = new Film();
  const servers = new Servers(scope, film, { cameras: 1, fps: FPS, viewersEach: options.viewers });
  const { gateway, relays } = await servers.gateway();
  const [ours, peer, floor] = [...relays, ...(await servers.proxy()), ...(await servers.writeLoop())];
  floor.rest();

  progress(`Warming up for ${options["warm-up"]} s`);
  await sleep(options["warm-up"]);
  ours.rest();
  peer.rest();

  const rig = { gateway, ours, peer, floor, frameBytes: film.frame(0).length };
  yield* await fanOut(rig, options);
  yield await stalledViewers(rig, options);
}
