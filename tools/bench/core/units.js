import { once } from "node:events";
import { createServer } from "node:net";
import { portOf } from "./server.js";

/** A receiver with two sources and one zone. Like a real one, it is silent on what it lacks. */
const VARIABLES = {
  "Main.Model": "T758",
  "Main.Version": "V1.00",
  "Main.Power": "On",
  "Main.Volume": "-40",
  "Main.Mute": "Off",
  "Main.Source": "1",
  "Source1.Name": "Disc",
  "Source1.Enabled": "Yes",
  "Source2.Name": "Tuner",
  "Source2.Enabled": "Yes",
};

/** Any number of made-up receivers for the `nad` driver, on one port. Each connection is one, and answers at once. */
export class Units {
  /** @type {Set<import("node:net").Socket>} */
  sockets = new Set();

  /** Values that were written, to all of them. */
  writes = 0;

  /** While set, a connection is reset as soon as it is made. */
  refusing = false;

  port = 0;

  /** @param {import("./scope.js").Scope} scope */
  static async start(scope) {
    const units = new Units();
    const server = createServer({ noDelay: true }, (socket) => units.#serve(socket));
    await once(server.listen({ port: 0, host: "127.0.0.1", backlog: 4096 }), "listening");
    scope.defer(() => {
      server.close();
      units.dropAll();
    });
    units.port = portOf(server);
    return units;
  }

  /**
   * Adds them to a gateway as unit-0, unit-1 and so on, and waits until all are online.
   * @param {import("./gateway.js").Gateway} gateway
   * @param {number} count
   */
  async addTo(gateway, count) {
    const ids = Array.from({ length: count }, (_, index) => `unit-${index}`);
    await gateway.addDevices(ids, "nad", { host: "127.0.0.1", port: this.port });
    return ids;
  }

  dropAll() {
    this.sockets.forEach((socket) => socket.resetAndDestroy());
    this.sockets.clear();
  }

  /** @param {import("node:net").Socket} socket */
  #serve(socket) {
    socket.on("error", () => socket.destroy());
    if (this.refusing) {
      socket.resetAndDestroy();
      return;
    }
    const variables = new Map(Object.entries(VARIABLES));
    let rest = "";
    this.sockets.add(socket);
    socket.on("close", () => this.sockets.delete(socket));
    socket.setEncoding("latin1").on("data", (text) => {
      const lines = (rest + text).split("\r");
      rest = lines.pop() ?? "";
      for (const line of lines) {
        const [name, value] = line.trim().split(/[=?]/);
        if (value) {
          this.writes++;
          variables.set(name, value);
        }
        if (variables.has(name)) {
          socket.write(`\n${name}=${variables.get(name)}\r`);
        }
      }
    });
  }
}
