import { EventEmitter, once } from "node:events";
import { WebSocketServer } from "ws";
import { portOf } from "../core/server.js";

const STATUS = JSON.stringify({ ConnectedPositions: ["Vest"] });

/**
 * The far end of a `bhaptics-player` device's link. It emits `on` for a frame that moves a motor and `off` for a
 * stop, each with the time at which the message came out of the socket.
 */
export class Player extends EventEmitter {
  url = "";

  /** @param {import("../core/scope.js").Scope} scope */
  static async start(scope) {
    const player = new Player();
    const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
    scope.defer(() => server.close());
    server.on("connection", (socket) => {
      socket.on("error", () => socket.terminate());
      socket.on("message", (data) => {
        const now = performance.now();
        const text = String(data);
        if (text.includes('"Intensity"')) {
          player.emit("on", now);
        } else if (text.includes('"turnOff"')) {
          player.emit("off", now);
        } else {
          socket.send(STATUS);
        }
      });
    });
    await once(server, "listening");
    player.url = `ws://127.0.0.1:${portOf(server)}`;
    return player;
  }
}
