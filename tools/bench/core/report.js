/**
 * @typedef {{ text: string, isMet: (gateway: number, peer: number) => boolean }} Target
 * @typedef {object} Row
 * @property {string} figure with its unit
 * @property {number} gateway
 * @property {number} [peer] absent if the peer has no such figure
 * @property {number} digits after the point
 * @property {Target} [target] for the gateway
 * @typedef {object} Table
 * @property {string} title
 * @property {string} [peer] what the gateway is compared with, if anything
 * @property {boolean} [ratios] whether to show each figure divided by the peer's
 * @property {Row[]} rows
 * @property {string[]} [notes]
 */

/** @type {(limit: number) => Target} */
export const atLeast = (limit) => ({ text: `at least ${limit}`, isMet: (value) => value >= limit });

/** @type {(limit: number) => Target} */
export const atMost = (limit) => ({ text: `at most ${limit}`, isMet: (value) => value <= limit });

/** @type {(wanted: number) => Target} */
export const exactly = (wanted) => ({ text: `${wanted}`, isMet: (value) => value === wanted });

/** @type {Target} */
export const atMostPeer = { text: "at most the peer's", isMet: (value, peer) => value <= peer };

/** @type {(factor: number) => Target} */
export const ratioAtMost = (factor) => ({ text: `ratio at most ${factor}`, isMet: (value, peer) => value <= factor * peer });

/**
 * Makes rows that read the same figure from both servers' results.
 * @template R
 * @param {R} gateway
 * @param {R} peer
 * @returns {(figure: string, read: (result: R) => number, digits: number, target?: Target) => Row}
 */
export function sideBySide(gateway, peer) {
  return (figure, read, digits, target) => ({ figure, gateway: read(gateway), peer: read(peer), digits, target });
}

/** @param {Row} row */
export function isMissed({ target, gateway, peer }) {
  return target !== undefined && !target.isMet(gateway, peer ?? NaN);
}

/**
 * As Markdown that also reads well in a terminal.
 * @param {Table} table
 */
export function render({ title, peer, ratios = false, rows, notes = [] }) {
  const cells = [
    ["Figure", "Gateway", ...(peer ? [peer] : []), ...(ratios ? ["Ratio"] : []), "Target", "Result"],
    ...rows.map((row) => [
      row.figure,
      row.gateway.toFixed(row.digits),
      ...(peer ? [row.peer?.toFixed(row.digits) ?? ""] : []),
      ...(ratios ? [row.peer ? (row.gateway / row.peer).toFixed(2) : ""] : []),
      row.target?.text ?? "",
      row.target ? (isMissed(row) ? "MISSED" : "met") : "",
    ]),
  ];
  const widths = cells[0].map((_, column) => Math.max(...cells.map((line) => line[column].length)));
  const lines = cells
    .toSpliced(1, 0, widths.map((width) => "-".repeat(width)))
    .map((line) => `| ${line.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`);
  return [title, "", ...lines, ...(notes.length > 0 ? ["", ...notes] : [])].join("\n");
}

/**
 * Goes to stderr, so that stdout holds only the results.
 * @param {string} text
 */
export function progress(text) {
  console.error(`... ${text}`);
}
