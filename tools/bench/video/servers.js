import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Gateway } from "../core/gateway.js";
import { runTool, startServer } from "../core/server.js";
import { Camera } from "./camera.js";
import { Relay } from "./relay.js";

const READY = { ready: /Listening on port (\d+)\./, startSeconds: 30 };

/** @typedef {{ cameras: number, fps: number, viewersEach: number }} Load */

/** Starts each kind of server between cameras and viewers of its own. It gives one relay for each camera. */
export class Servers {
  #scope;
  #film;
  #load;

  /**
   * @param {import("../core/scope.js").Scope} scope
   * @param {import("./film.js").Film} film
   * @param {Load} load
   */
  constructor(scope, film, load) {
    this.#scope = scope;
    this.#film = film;
    this.#load = load;
  }

  async gateway() {
    const gateway = await Gateway.start(this.#scope);
    const cameras = await this.#cameras();
    for (const [index, { url }] of cameras.entries()) {
      await gateway.addDevice(`camera-${index}`, "mjpeg", { url });
    }
    const path = (/** @type {number} */ index) => `/api/v1/devices/camera-${index}/video.mjpeg?access_token=${gateway.token}`;
    return { gateway, relays: await this.#watch("the gateway", gateway, cameras, path) };
  }

  async proxy() {
    const name = "mjpeg-proxy";
    const cameras = await this.#cameras();
    const script = fileURLToPath(new URL("peer-server.js", import.meta.url));
    const command = [process.execPath, script, ...cameras.map((camera) => camera.url)];
    return this.#watch(name, await startServer(this.#scope, { name, command, ...READY }), cameras);
  }

  /** For one camera. */
  async writeLoop() {
    const name = "a bare write loop";
    const program = join(this.#scope.temporaryFolder(), "write-loop");
    await runTool(["cc", "-O2", "-o", program, fileURLToPath(new URL("write-loop.c", import.meta.url))]);
    const cameras = await this.#cameras();
    const command = [program, new URL(cameras[0].url).port];
    return this.#watch(name, await startServer(this.#scope, { name, command, ...READY }), cameras);
  }

  #cameras() {
    const { cameras, fps } = this.#load;
    return Promise.all(Array.from({ length: cameras }, () => Camera.start(this.#scope, this.#film, fps)));
  }

  /**
   * @param {string} name
   * @param {{ pid: number, port: number }} server
   * @param {Camera[]} cameras
   * @param {(camera: number) => string} path
   */
  async #watch(name, server, cameras, path = (index) => `/${index}`) {
    const relays = cameras.map((camera, index) => new Relay(name, server, path(index), camera));
    await relays[0].rehearse(this.#film, this.#load.fps);
    for (const relay of relays) {
      await relay.attachViewers(this.#scope, this.#film, this.#load.viewersEach);
    }
    return relays;
  }
}
