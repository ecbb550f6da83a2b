import { parseArgs } from "node:util";

const OPTIONS = {
  viewers: { value: 200, min: 2, max: 2000, help: "viewers of each server" },
  clients: { value: 1000, min: 1, max: 1500, help: "event clients of each kind" },
  "warm-up": { value: 30, min: 0, max: 600, help: "seconds of full load before measuring" },
  windows: { value: 5, min: 1, max: 50, help: "measuring windows for each server" },
  // A count is off by up to one frame, which in a shorter window would decide the result.
  window: { value: 6, min: 3, max: 120, help: "seconds in a window" },
  // The gateway disconnects a viewer that has taken nothing for 60 s.
  stall: { value: 20, min: 5, max: 50, help: "seconds for which a tenth of the viewers stop reading" },
};

/** @typedef {Record<keyof typeof OPTIONS, number>} Options */

/** @param {string[]} suites */
export function usage(suites) {
  return [
    `Usage: tools/bench/run [--option=value ...] [${suites.join(" | ")} ...]`,
    "",
    ...Object.entries(OPTIONS).map(([name, { value, help }]) => `  --${`${name}=${value}`.padEnd(14)}${help}`),
    `  --${"image".padEnd(14)}run the gateway with Java 25, the image's options and an AOT cache`,
    "",
    "Exits with 1 if a target is missed, and with 2 if it could not measure.",
  ].join("\n");
}

/**
 * @param {string[]} args
 * @param {string[]} known the suites, all of which run unless some are named
 */
export function parseCommandLine(args, known) {
  /** @type {NonNullable<import("node:util").ParseArgsConfig["options"]>} */
  const flags = { help: { type: "boolean", short: "h" }, image: { type: "boolean" } };
  Object.keys(OPTIONS).forEach((name) => (flags[name] = { type: "string" }));
  const { values, positionals } = parseArgs({ args, options: flags, allowPositionals: true });

  const unknown = positionals.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new Error(`there is no suite '${unknown}'; choose from ${known.join(", ")}`);
  }
  const numbers = Object.entries(OPTIONS).map(([name, { value, min, max }]) => {
    const text = String(values[name] ?? value);
    if (!/^\d+$/.test(text) || Number(text) < min || Number(text) > max) {
      throw new Error(`--${name} must be a whole number from ${min} to ${max}`);
    }
    return [name, Number(text)];
  });
  return {
    help: values.help === true,
    image: values.image === true,
    suites: positionals.length > 0 ? positionals : known,
    options: /** @type {Options} */ (Object.fromEntries(numbers)),
  };
}
