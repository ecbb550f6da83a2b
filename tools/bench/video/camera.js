import { once } from "node:events";
import { createServer } from "node:net";
import { portOf } from "../core/server.js";
import { Ticker } from "../core/ticker.js";

export const FPS = 30;

const HEAD = "HTTP/1.0 200 OK\r\nContent-Type: multipart/x-mixed-replace; boundary=camera\r\n\r\n";

/** An MJPEG camera on loopback that notes when it sent each frame. */
export class Camera {
  /** Connections accepted so far. */
  accepted = 0;

  /** @type {number[]} By frame number, in ms of performance.now(). */
  sentAt = [];

  /** @type {Set<import("node:net").Socket>} */
  clients = new Set();

  url = "";

  #film;
  #ticker = new Ticker(() => this.#send());

  /**
   * @param {import("../core/scope.js").Scope} scope
   * @param {import("./film.js").Film} film
   * @param {number} fps
   */
  static async start(scope, film, fps) {
    const camera = new Camera(film);
    const server = createServer({ noDelay: true }, (socket) => camera.#serve(socket));
    await once(server.listen(0, "127.0.0.1"), "listening");
    scope.defer(() => {
      camera.#ticker.stop();
      camera.clients.forEach((socket) => socket.destroy());
      server.close();
    });
    camera.url = `http://127.0.0.1:${portOf(server)}/`;
    camera.setRate(fps);
    return camera;
  }

  /** @param {import("./film.js").Film} film */
  constructor(film) {
    this.#film = film;
  }

  /** @param {number} fps */
  setRate(fps) {
    this.#ticker.start(fps);
  }

  /** @param {import("node:net").Socket} socket */
  #serve(socket) {
    this.accepted++;
    socket.on("error", () => socket.destroy());
    socket.on("close", () => this.clients.delete(socket));
    socket.once("data", () => {
      socket.write(HEAD);
      this.clients.add(socket);
    });
  }

  #send() {
    const frame = this.#film.frame(this.sentAt.length);
    const head = `--camera\r\nContent-Type: image/jpeg\r\nContent-Length: ${frame.length}\r\n\r\n`;
    // One write for each part, since mjpeg-proxy repeats each of its reads for every viewer.
    const part = Buffer.concat([Buffer.from(head), frame, Buffer.from("\r\n")]);
    this.sentAt.push(performance.now());
    this.clients.forEach((socket) => socket.write(part));
  }
}
