import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** What a suite has opened. It is closed in reverse order, also when the benchmark is interrupted. */
export class Scope {
  /** @type {(() => unknown)[]} */
  #closers = [];

  #atExit = () => this.#closers.toReversed().forEach((close) => close());

  constructor() {
    process.once("exit", this.#atExit);
  }

  /** @param {() => unknown} close must act before it returns, since at exit nothing is awaited */
  defer(close) {
    this.#closers.push(close);
  }

  temporaryFolder() {
    const folder = mkdtempSync(join(tmpdir(), "gateway-bench-"));
    this.defer(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
    return folder;
  }

  async close() {
    for (let close = this.#closers.pop(); close; close = this.#closers.pop()) {
      await close();
    }
    process.off("exit", this.#atExit);
  }
}
