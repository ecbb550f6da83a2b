import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { progress } from "./report.js";
import { runTool, startServer } from "./server.js";
import { until } from "./wait.js";

export const LAUNCHER = fileURLToPath(new URL("../../../gateway", import.meta.url));

/** The launcher's own options with half its heap. */
export const JAVA_OPTS = process.env.JAVA_OPTS ?? "-Xmx128m -XX:+UseSerialGC -XX:+ExitOnOutOfMemoryError";

export const LOOPBACK = ["--server.address=127.0.0.1", "--server.port=0"];

/** What Spring Boot prints once it serves; group 1 is the port. */
export const SPRING_READY = /Netty started on port (\d+)[\s\S]*Started \w+Application/;

/** Requests under way while devices are added. */
const ADDERS = 16;

/** @param {string} name such as java */
export function jdkTool(name) {
  return process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", name) : name;
}

/** The packaged gateway with its default settings, on a free port and an empty data folder. */
export class Gateway {
  /** What starts one, before its settings. */
  static command = [LAUNCHER];

  /**
   * @param {import("./scope.js").Scope} scope
   * @param {string[]} [flags] settings beyond the defaults
   */
  static async start(scope, flags = []) {
    progress("Starting a gateway; the jar is built first if its sources have changed");
    const folder = scope.temporaryFolder();
    const { pid, port, output } = await startServer(scope, {
      name: "The gateway",
      command: [...Gateway.command, ...LOOPBACK, "--gateway.data-dir=data", ...flags],
      ready: SPRING_READY,
      // The launcher may have to build the jar, and to download its libraries.
      startSeconds: 900,
      cwd: folder,
      // SQLite unpacks its library into the temporary folder, and a killed process leaves it there.
      env: { JAVA_OPTS: `${JAVA_OPTS} -Djava.io.tmpdir=.` },
    });
    return new Gateway(pid, port, join(folder, "data"), output);
  }

  /**
   * @param {number} pid
   * @param {number} port
   * @param {string} dataFolder
   * @param {string} startLog what it printed while it started
   */
  constructor(pid, port, dataFolder, startLog) {
    this.startLog = startLog;
    this.pid = pid;
    this.port = port;
    this.dataFolder = dataFolder;
    this.token = readFileSync(join(dataFolder, "admin-token"), "utf8").trim();
    this.webSocketUrl = `ws://127.0.0.1:${port}/api/v1/ws?access_token=${this.token}`;
  }

  /**
   * @param {string} method
   * @param {string} path
   * @param {unknown} [body]
   */
  async request(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${this.port}${path}`, {
      method,
      headers: { authorization: `Bearer ${this.token}` },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(30_000),
    });
    const text = await response.text();
    if (!response.ok) {
      throw new Error(`${method} ${path} gave ${response.status}: ${text}`);
    }
    return text;
  }

  /**
   * Adds a device and waits until it is online.
   * @param {string} id
   * @param {string} driver
   * @param {object} settings
   */
  addDevice(id, driver, settings) {
    return this.addDevices([id], driver, settings);
  }

  /**
   * The same, for several that are alike.
   * @param {string[]} ids
   * @param {string} driver
   * @param {object} settings
   */
  async addDevices(ids, driver, settings) {
    const waiting = ids.values();
    const add = async () => {
      for (const id of waiting) {
        await this.request("PUT", `/api/v1/devices/${id}`, { driver, settings });
      }
    };
    await Promise.all(Array.from({ length: ADDERS }, add));
    await this.untilOnline(ids.at(-1));
  }

  /** @param {string} [last] the device to wait for before all are listed, which costs more */
  async untilOnline(last) {
    /** @type {(path: string) => Promise<{ id: string, status: { state: string } }[]>} */
    const absent = async (path) => {
      const reply = JSON.parse(await this.request("GET", `/api/v1/devices${path}`));
      return (reply.items ?? [reply]).filter((/** @type {{ status: { state: string } }} */ it) => it.status.state !== "online");
    };
    for (const path of [...(last ? [`/${last}`] : []), "?limit=1000"]) {
      if (!(await until(async () => (await absent(path)).length === 0, 60))) {
        throw new Error(`A device did not come online: ${JSON.stringify((await absent(path))[0])}`);
      }
    }
  }

  /** What a full collection leaves. */
  async liveHeapBytes() {
    const histogram = await runTool([jdkTool("jcmd"), String(this.pid), "GC.class_histogram"]);
    return Number(/^Total +\d+ +(\d+)/m.exec(histogram)?.[1]);
  }

  /** Scrapes once. The result gives the value of the first series that matches a pattern. */
  async metrics() {
    const lines = (await this.request("GET", "/actuator/prometheus")).split("\n");
    return (/** @type {RegExp} */ series) => {
      const line = lines.find((candidate) => !candidate.startsWith("#") && series.test(candidate));
      if (line === undefined) {
        throw new Error(`The gateway has no metric like ${series}`);
      }
      return Number(line.slice(line.lastIndexOf(" ")));
    };
  }
}
