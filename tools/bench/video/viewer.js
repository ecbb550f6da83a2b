import { Connection } from "../core/connection.js";
import { streamReader } from "./stream-reader.js";

/** One client of a stream. */
export class Viewer extends Connection {
  /** The number of the last whole frame. */
  latest = -1;

  /** @type {((number: number) => void) | undefined} */
  onFrame;

  /**
   * @param {import("./film.js").Film} film
   * @param {number} port
   * @param {string} path
   */
  constructor(film, port, path) {
    const read = streamReader(film, (number) => {
      if (number <= this.latest) {
        throw new Error("a frame was repeated or out of order");
      }
      this.latest = number;
      this.onFrame?.(number);
    });
    super(port, path, [], read);
  }
}
