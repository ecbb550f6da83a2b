import { connect } from "node:net";

/** Shared, because each read is used up before the next begins. */
const READ_BUFFER = Buffer.alloc(256 << 10);

/** A client that allocates nothing for a read, so that thousands leave the servers most of the machine. */
export class Connection {
  /** @type {string | undefined} Why its stream ended. */
  failure;

  /**
   * Asks in HTTP/1.1, as a browser does.
   * @param {number} port
   * @param {string} path
   * @param {string[]} headers
   * @param {(bytes: Buffer, from: number, to: number) => void} read throws to end the connection
   */
  constructor(port, path, headers, read) {
    const callback = (/** @type {number} */ length) => {
      try {
        read(READ_BUFFER, 0, length);
      } catch (error) {
        this.socket.destroy(/** @type {Error} */ (error));
      }
      return true;
    };
    /** @type {import("node:net").Socket} */
    this.socket = connect({ host: "127.0.0.1", port, onread: { buffer: READ_BUFFER, callback } });
    this.socket.on("error", (error) => (this.failure ??= error.message));
    this.socket.on("close", () => (this.failure ??= "the server closed the stream"));
    this.socket.write([`GET ${path} HTTP/1.1`, `Host: 127.0.0.1:${port}`, ...headers, "", ""].join("\r\n"));
  }
}

/**
 * One line for each reason.
 * @param {string} server
 * @param {Connection[]} clients
 */
export function failureNotes(server, clients) {
  const reasons = new Set(clients.flatMap((client) => client.failure ?? []));
  return [...reasons].map((reason) => `A client of ${server} failed: ${reason}.`);
}
