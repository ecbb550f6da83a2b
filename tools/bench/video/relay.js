import { failureNotes } from "../core/connection.js";
import { cpuSeconds } from "../core/proc.js";
import { sleep, until } from "../core/wait.js";
import { FPS } from "./camera.js";
import { Viewer } from "./viewer.js";

/** Enough to keep the gateway from taking the camera for lost, which it does after 5 s. */
const RESTING_FPS = 1;

/** Code that runs once for a frame needs thousands to be fully compiled, which at 30 frames/s takes minutes. */
const REHEARSAL = { frames: 10_000, fps: 1000 };

/** Lets a change of rate pass through before a window opens. */
const SETTLE_SECONDS = 0.5;

/**
 * @typedef {object} Window
 * @property {number} slowestFps
 * @property {number} cpuPercent of one core
 * @property {number[]} delays in ms, from the camera's write to a viewer's last byte, for every frame and viewer
 */

/** A server under test, with its camera and its viewers. */
export class Relay {
  /** @type {Viewer[]} */
  viewers = [];

  #acceptedBefore = 0;

  /** @type {Viewer | undefined} Holds the upstream open until the others have come. */
  #standIn;

  /**
   * @param {string} name
   * @param {{ pid: number, port: number }} server
   * @param {string} path of the stream
   * @param {import("./camera.js").Camera} camera
   */
  constructor(name, server, path, camera) {
    this.name = name;
    this.server = server;
    this.path = path;
    this.camera = camera;
  }

  /**
   * Sends one viewer many frames quickly.
   * @param {import("./film.js").Film} film
   * @param {number} fps the rate to return to
   */
  async rehearse(film, fps) {
    const viewer = new Viewer(film, this.server.port, this.path);
    this.camera.setRate(REHEARSAL.fps);
    await until(() => this.camera.sentAt.length >= REHEARSAL.frames, 60);
    this.camera.setRate(fps);
    this.#standIn = viewer;
  }

  /**
   * @param {import("../core/scope.js").Scope} scope
   * @param {import("./film.js").Film} film
   * @param {number} count
   */
  async attachViewers(scope, film, count) {
    this.#acceptedBefore = this.camera.accepted - this.camera.clients.size;
    this.viewers = Array.from({ length: count }, () => new Viewer(film, this.server.port, this.path));
    scope.defer(() => this.close());
    if (!(await until(() => this.viewers.every((viewer) => viewer.latest >= 0), 60))) {
      throw new Error(`Not every viewer of ${this.name} got a picture. ${this.failureNotes().join(" ")}`);
    }
    this.#standIn?.socket.destroy();
  }

  /** All that were open at any time since the viewers came, so a reconnect counts too. */
  upstreamConnections() {
    return this.camera.accepted - this.#acceptedBefore;
  }

  failedViewers() {
    return this.viewers.filter((viewer) => viewer.failure !== undefined);
  }

  failureNotes() {
    return failureNotes(this.name, this.viewers);
  }

  everyTenth() {
    return this.viewers.filter((_, index) => index % 10 === 0);
  }

  close() {
    this.viewers.forEach((viewer) => viewer.socket.destroy());
  }

  /** Leaves the machine to the other server, and keeps every connection open. */
  rest() {
    this.camera.setRate(RESTING_FPS);
  }

  async wake() {
    this.camera.setRate(FPS);
    await sleep(SETTLE_SECONDS);
  }

  /**
   * @param {number} seconds
   * @param {Viewer[]} viewers
   * @returns {Promise<Window>}
   */
  async measure(seconds, viewers = this.viewers) {
    /** @type {number[]} */
    const delays = [];
    const counts = viewers.map(() => 0);
    viewers.forEach((viewer, index) => {
      viewer.onFrame = (number) => {
        counts[index]++;
        delays.push(performance.now() - this.camera.sentAt[number]);
      };
    });
    const began = performance.now();
    const cpuBefore = cpuSeconds(this.server.pid);
    await sleep(seconds);
    const cpu = cpuSeconds(this.server.pid) - cpuBefore;
    const elapsed = (performance.now() - began) / 1000;
    viewers.forEach((viewer) => (viewer.onFrame = undefined));
    return { slowestFps: Math.min(...counts) / elapsed, cpuPercent: (100 * cpu) / elapsed, delays };
  }
}
