import { copyFileSync, existsSync, readFileSync, readdirSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { LAUNCHER, LOOPBACK, SPRING_READY } from "../core/gateway.js";
import { progress } from "../core/report.js";
import { runTool, startServer } from "../core/server.js";

const inRepository = (/** @type {string} */ path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

const EMPTY = inRepository("tools/bench/footprint/empty");
const OPTIONS = inRepository("packaging/image/jvm.options");

/**
 * Unpacks and trains the gateway as the Dockerfile does.
 * @param {import("../core/scope.js").Scope} scope
 * @returns {Promise<string[]>} the command that starts it as the image's entry point would
 */
export async function gatewayAsInImage(scope) {
  progress("Building the gateway, and training its AOT cache");
  // Any command makes the launcher build the jar.
  await runTool([LAUNCHER, "simulate", "--help"]);
  const folder = await unpack(scope, inRepository("gateway-service/target/gateway.jar"));
  copyFileSync(OPTIONS, join(folder, "jvm.options"));
  await runTool(["env", `PATH=${dirname(java25())}${delimiter}${process.env.PATH}`, inRepository("packaging/image/train"), folder]);
  return cached(folder, "gateway");
}

/**
 * @param {import("../core/scope.js").Scope} scope
 * @returns {Promise<{ alike: string[], plain: string[] }>} commands that start it as the image would, and as a plain jar
 */
export async function emptyApplication(scope) {
  progress("Building the empty application, and training its AOT cache");
  await runTool(["mvn", "--batch-mode", "--quiet", "-Dquick", "-Dmaven.test.skip", "package"], EMPTY);
  const jar = join(EMPTY, "target/empty.jar");
  const folder = await unpack(scope, jar);
  const training = ["-XX:TieredStopAtLevel=1", `-XX:AOTCacheOutput=${folder}/empty.aot`];
  await train(scope, [java25(), `@${OPTIONS}`, ...training, "-jar", join(folder, "empty.jar"), ...LOOPBACK]);
  return { alike: cached(folder, "empty"), plain: [java25(), "-jar", jar] };
}

/**
 * @param {import("../core/scope.js").Scope} scope
 * @param {string} jar
 */
async function unpack(scope, jar) {
  const folder = scope.temporaryFolder();
  await runTool([java25(), "-Djarmode=tools", "-jar", jar, "extract", "--destination", folder]);
  return folder;
}

/**
 * With AOTMode=on, a cache that does not fit is an error rather than a slow start.
 * @param {string} folder
 * @param {string} name of the jar and the cache
 */
function cached(folder, name) {
  const cache = ["-XX:AOTMode=on", `-XX:AOTCache=${join(folder, name)}.aot`];
  return ["env", "MALLOC_ARENA_MAX=2", java25(), `@${OPTIONS}`, ...cache, "-Djava.io.tmpdir=.", "-jar", `${join(folder, name)}.jar`];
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

function java25() {
  const installed = existsSync("/usr/lib/jvm") ? readdirSync("/usr/lib/jvm").map((name) => join("/usr/lib/jvm", name)) : [];
  const home = [process.env.JAVA25_HOME ?? [], installed].flat().find((folder) => {
    const release = join(folder, "release");
    return existsSync(release) && /^JAVA_VERSION="25[."]/m.test(readFileSync(release, "utf8"));
  });
  if (home === undefined) {
    throw new Error("Java 25 is needed, and /usr/lib/jvm has none; install one, or set JAVA25_HOME");
  }
  return join(home, "bin/java");
}
