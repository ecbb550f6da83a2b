import { constants } from "node:os";
import { archive } from "./archive/suite.js";
import { commands } from "./commands/suite.js";
import { Gateway } from "./core/gateway.js";
import { describeMachine } from "./core/machine.js";
import { parseCommandLine, usage } from "./core/options.js";
import { machineTicks } from "./core/proc.js";
import { isMissed, render } from "./core/report.js";
import { Scope } from "./core/scope.js";
import { devices } from "./devices/suite.js";
import { events } from "./events/suite.js";
import { gatewayAsInImage } from "./footprint/applications.js";
import { footprint } from "./footprint/suite.js";
import { haptics } from "./haptics/suite.js";
import { measurements } from "./measurements/suite.js";
import { crowd } from "./video/crowd.js";
import { video } from "./video/suite.js";

/**
 * Scenarios that share their servers.
 * @typedef {(scope: Scope, options: import("./core/options.js").Options)
 *   => AsyncIterable<import("./core/report.js").Table>} Suite
 */

/** @type {Record<string, Suite>} */
const SUITES = { video, crowd, events, commands, devices, footprint, measurements, haptics, archive };

const EXIT = { met: 0, missed: 1, failed: 2 };

async function main() {
  const { help, image, suites, options } = parseCommandLine(process.argv.slice(2), Object.keys(SUITES));
  if (help) {
    console.log(usage(Object.keys(SUITES)));
    return EXIT.met;
  }
  console.log(describeMachine(image));
  if (image) {
    Gateway.command = await gatewayAsInImage(new Scope());
  }
  let missed = 0;
  for (const name of suites) {
    const scope = new Scope();
    const before = machineTicks();
    try {
      for await (const table of SUITES[name](scope, options)) {
        console.log(`\n${render(table)}`);
        missed += table.rows.filter(isMissed).length;
      }
    } finally {
      await scope.close();
    }
    const after = machineTicks();
    const stolen = (100 * (after.stolen - before.stolen)) / (after.all - before.all);
    console.log(`\nDuring the ${name} suite, a hypervisor took ${stolen.toFixed(1)} % of the machine's time.`);
  }
  console.log(missed === 0 ? "\nEvery target was met." : `\nTargets MISSED: ${missed}`);
  return missed === 0 ? EXIT.met : EXIT.missed;
}

// A signal's default action would skip the exit handlers, which end the children.
for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"])) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
}
process.on("uncaughtException", (error) => {
  console.error(`bench: ${error.message}`);
  process.exit(EXIT.failed);
});
process.exit(await main());
