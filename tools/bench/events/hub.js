import { failureNotes } from "../core/connection.js";
import { cpuSeconds } from "../core/proc.js";
import { Ticker } from "../core/ticker.js";
import { sleep, until } from "../core/wait.js";
import { Listener } from "./listener.js";
import { stamp } from "./stamps.js";

export const RATE = 100;

/** Clients connect in groups, which fit any server's backlog. */
const GROUP = 100;

/** Delays are taken from every so many clients. It is odd, so that they are of both kinds. */
const SAMPLED = 19;

/** A server under test, with its source of events and its clients. */
export class Hub {
  /** @type {Listener[]} */
  listeners = [];

  /** @type {number[]} By event number, in ms of performance.now(). */
  #sentAt = [];

  #publish;

  /**
   * @param {string} name
   * @param {{ pid: number, port: number }} server
   * @param {(stamp: string) => void} publish
   */
  constructor(name, server, publish) {
    this.name = name;
    this.server = server;
    this.#publish = publish;
  }

  /**
   * Returns once each client has had an event. From there on, it must get them all.
   * @param {import("../core/scope.js").Scope} scope
   * @param {import("./listener.js").Address[]} kinds
   * @param {number} count of each kind
   */
  async attach(scope, kinds, count) {
    scope.defer(() => this.listeners.forEach((listener) => listener.socket.destroy()));
    for (let index = 0; index < count * kinds.length; index++) {
      this.listeners.push(new Listener(this.server.port, kinds[index % kinds.length]));
      if (index % GROUP === GROUP - 1) {
        await this.#require((listener) => listener.isOpen);
      }
    }
    await this.#require((listener) => listener.latest >= 0, () => this.#send());
  }

  /**
   * @param {(listener: Listener) => boolean} condition
   * @param {() => void} [nudge] runs before each look
   */
  async #require(condition, nudge) {
    if (!(await until(() => (nudge?.(), this.listeners.every(condition)), 60))) {
      throw new Error(`Not every client of ${this.name} was served. ${this.failureNotes().join(" ")}`);
    }
  }

  #send() {
    this.#sentAt.push(performance.now());
    this.#publish(stamp(this.#sentAt.length - 1));
  }

  /** Events that a client has not had, over all clients. */
  missing() {
    return this.listeners.reduce((sum, listener) => sum + this.#sentAt.length - 1 - listener.latest, 0);
  }

  failureNotes() {
    return failureNotes(this.name, this.listeners);
  }

  /**
   * Sends events for a time, and counts the CPU until the last has reached everyone.
   * @param {number} seconds
   */
  async measure(seconds) {
    /** @type {number[]} */
    const delays = [];
    this.listeners
      .filter((_, index) => index % SAMPLED === 0)
      .forEach((listener) => (listener.onEvent = (number) => delays.push(performance.now() - this.#sentAt[number])));
    const first = this.#sentAt.length;
    const cpuBefore = cpuSeconds(this.server.pid);
    const ticker = new Ticker(() => this.#send());
    ticker.start(RATE);
    await sleep(seconds);
    ticker.stop();
    await until(() => this.missing() === 0, 60);
    const events = this.#sentAt.length - first;
    const cpu = cpuSeconds(this.server.pid) - cpuBefore;
    return { rate: events / seconds, microseconds: (1e6 * cpu) / (events * this.listeners.length), delays };
  }
}
