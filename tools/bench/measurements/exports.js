import { residentBytes } from "../core/proc.js";
import { exactly, progress } from "../core/report.js";

/** Only the names of the archive's measurements match. */
const NAME = /Sheet \d+|rare/;

/** By format, what a line has if it starts a measurement. */
const RECORD = { csv: NAME, cgats: NAME, cxf: /<(\w+:)?Object / };

/**
 * Reads an export to its end, and keeps none of it.
 * @param {import("../core/gateway.js").Gateway} gateway
 * @param {string} format
 * @param {RegExp} record
 */
async function download(gateway, format, record) {
  const start = performance.now();
  const response = await fetch(`http://127.0.0.1:${gateway.port}/api/v1/measurements/export?format=${format}`, {
    headers: { authorization: `Bearer ${gateway.token}` },
    signal: AbortSignal.timeout(600_000),
  });
  if (!response.ok || response.body === null) {
    throw new Error(`The ${format} export gave ${response.status}: ${await response.text()}`);
  }
  let bytes = 0;
  let records = 0;
  let unfinished = "";
  for await (const chunk of response.body) {
    bytes += chunk.length;
    const lines = (unfinished + Buffer.from(chunk).toString("latin1")).split("\n");
    unfinished = lines.pop() ?? "";
    records += lines.filter((line) => record.test(line)).length;
  }
  return { bytes, records, seconds: (performance.now() - start) / 1000 };
}

/**
 * A gateway that runs out of heap ends, and the benchmark with it.
 * @param {import("./archive.js").Archive} archive
 * @returns {Promise<import("../core/report.js").Table>}
 */
export async function exportAll({ gateway, size }) {
  /** @type {import("../core/report.js").Row[]} */
  const rows = [];
  for (const [format, record] of Object.entries(RECORD)) {
    progress(`Exporting as ${format}`);
    const { bytes, records, seconds } = await download(gateway, format, record);
    rows.push(
      { figure: `${format}: measurements in the file`, gateway: records, digits: 0, target: exactly(size) },
      { figure: `${format}: size, MB`, gateway: bytes / 1e6, digits: 0 },
      { figure: `${format}: time, s`, gateway: seconds, digits: 1 },
    );
  }
  rows.push({ figure: "Resident memory afterwards, MB", gateway: residentBytes(gateway.pid) / 1e6, digits: 0 });
  return { title: `Exports of ${size.toLocaleString("en")} measurements`, rows };
}
