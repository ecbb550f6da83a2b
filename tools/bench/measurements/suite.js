import { progress } from "../core/report.js";
import { Archive } from "./archive.js";
import { exportAll } from "./exports.js";
import { nearest } from "./nearest.js";
import { pages } from "./pages.js";

/**
 * Two gateways that differ only in how many measurements they hold.
 * @type {import("../main.js").Suite}
 */
export async function* measurements(scope) {
  progress("Starting and filling two gateways");
  const small = await Archive.start(scope, 1000);
  const large = await Archive.start(scope, 100_000);

  yield await pages(large, small);
  yield await nearest(large);
  yield await exportAll(large);
}
