import { Connection } from "../core/connection.js";
import { stampReader } from "./stamps.js";

/**
 * @typedef {object} Address
 * @property {"sse" | "websocket"} kind
 * @property {string} path
 * @property {string} [subscribe] a WebSocket message of less than 126 bytes, sent once it is open
 */

const HEADERS = {
  sse: ["Accept: text/event-stream"],
  websocket: ["Connection: Upgrade", "Upgrade: websocket", "Sec-WebSocket-Version: 13", `Sec-WebSocket-Key: ${btoa("sixteen bytes ok")}`],
};

/** One client of an event stream. It fails unless it gets every number once and in order. */
export class Listener extends Connection {
  isOpen = false;

  /** The number of the last event. */
  latest = -1;

  /** @type {((number: number) => void) | undefined} */
  onEvent;

  /**
   * @param {number} port
   * @param {Address} address
   */
  constructor(port, { kind, path, subscribe }) {
    const read = stampReader((number) => {
      if (this.latest >= 0 && number !== this.latest + 1) {
        throw new Error("an event was lost, repeated or out of order");
      }
      this.latest = number;
      this.onEvent?.(number);
    });
    super(port, path, HEADERS[kind], (bytes, from, to) => {
      if (!this.isOpen) {
        this.#open(bytes.toString("latin1", from, to).split("\r\n")[0], subscribe);
      }
      read(bytes, from, to);
    });
  }

  /**
   * @param {string} status
   * @param {string} [message]
   */
  #open(status, message) {
    if (!/^HTTP\/1\.1 (200|101) /.test(status)) {
      throw new Error(`the reply was ${status}`);
    }
    this.isOpen = true;
    if (message !== undefined) {
      // A whole text frame with a mask of zeros (RFC 6455 section 5.2).
      this.socket.write(Buffer.concat([Buffer.of(0x81, 0x80 | message.length, 0, 0, 0, 0), Buffer.from(message)]));
    }
  }
}
