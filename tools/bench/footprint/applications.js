import { copyFileSync, existsSync, readFileSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { LAUNCHER, SPRING_READY } from "../core/gateway.js";
import { runTool, startServer } from "../core/server.js";

const inRepository = (/** @type {string} */ path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

const EMPTY = inRepository("tools/bench/footprint/empty");
const OPTIONS = inRepository("packaging/image/jvm.options");
const LOOPBACK = ["--server.address=127.0.0.1", "--server.port=0"];

/**
 * Unpacks and trains the gateway as the Dockerfile does, and the empty application alike.
 * @param {import("../core/scope.js").Scope} scope
 * @returns {Promise<Record<"demo" | "empty" | "plainEmpty", string[]>>} the commands that start them
 */
export async function prepare(scope) {
  const bin = join(java25Home(), "bin");
  const java = join(bin, "java");
  /** @param {string} jar */
  const unpack = async (jar) => {
    const folder = scope.temporaryFolder();
    await runTool([java, "-Djarmode=tools", "-jar", jar, "extract", "--destination", folder]);
    return folder;
  };

  // Any command makes the launcher build the jar.
  await runTool([LAUNCHER, "simulate", "--help"]);
  const gateway = await unpack(inRepository("gateway-service/target/gateway.jar"));
  copyFileSync(OPTIONS, join(gateway, "jvm.options"));
  await runTool(["env", `PATH=${bin}${delimiter}${process.env.PATH}`, inRepository("packaging/image/train"), gateway]);

  await runTool(["mvn", "--batch-mode", "--quiet", "-Dquick", "-Dmaven.test.skip", "package"], EMPTY);
  const fat = join(EMPTY, "target/empty.jar");
  const empty = await unpack(fat);
  const emptyJar = ["-jar", join(empty, "empty.jar"), ...LOOPBACK];
  await train(scope, [java, `@${OPTIONS}`, "-XX:TieredStopAtLevel=1", `-XX:AOTCacheOutput=${empty}/empty.aot`, ...emptyJar]);

  // With AOTMode=on, a cache that does not fit is an error rather than a slow start.
  const cached = (/** @type {string} */ cache) => [java, `@${OPTIONS}`, "-XX:AOTMode=on", `-XX:AOTCache=${cache}`, "-Djava.io.tmpdir=."];
  const demoFlags = ["--spring.profiles.include=demo", "--gateway.data-dir=data", ...LOOPBACK];
  return {
    demo: [...cached(join(gateway, "gateway.aot")), "-jar", join(gateway, "gateway.jar"), ...demoFlags],
    empty: [...cached(join(empty, "empty.aot")), ...emptyJar],
    plainEmpty: [java, "-jar", fat, ...LOOPBACK],
  };
}

/**
 * Like the gateway's training, it starts fully and serves a request. The cache is written as it ends.
 * @param {import("../core/scope.js").Scope} scope
 * @param {string[]} command
 */
async function train(scope, command) {
  const { port, stop } = await startServer(scope, { name: "The training run", command, ready: SPRING_READY, startSeconds: 120 });
  await fetch(`http://127.0.0.1:${port}/`);
  await stop();
}

function java25Home() {
  const installed = existsSync("/usr/lib/jvm") ? readdirSync("/usr/lib/jvm").map((name) => join("/usr/lib/jvm", name)) : [];
  const home = [process.env.JAVA25_HOME ?? [], installed].flat().find((folder) => {
    const release = join(folder, "release");
    return existsSync(release) && /^JAVA_VERSION="25[."]/m.test(readFileSync(release, "utf8"));
  });
  if (home === undefined) {
    throw new Error("Java 25 is needed, and /usr/lib/jvm has none; install one, or set JAVA25_HOME");
  }
  return home;
}
