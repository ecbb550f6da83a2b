/** Calls a function at a rate. It goes by the clock rather than by intervals, so that late timers do not lower the rate. */
export class Ticker {
  #tick;

  /** @type {NodeJS.Timeout | undefined} */
  #timer;

  /** @param {() => void} tick */
  constructor(tick) {
    this.#tick = tick;
  }

  /** @param {number} perSecond */
  start(perSecond) {
    this.stop();
    let dueAt = performance.now();
    const schedule = () => {
      dueAt += 1000 / perSecond;
      this.#timer = setTimeout(fire, Math.max(0, dueAt - performance.now()));
    };
    const fire = () => {
      schedule();
      this.#tick();
    };
    schedule();
  }

  stop() {
    clearTimeout(this.#timer);
  }
}
