import { spawnSync } from "node:child_process";
import { availableParallelism, cpus, release, totalmem } from "node:os";
import { JAVA_OPTS, jdkTool } from "./gateway.js";

/**
 * What a reader needs to know to compare figures.
 * @param {boolean} image whether the gateway runs as in the image
 */
export function describeMachine(image) {
  const version = spawnSync(jdkTool("java"), ["--version"], { encoding: "utf8" }).stdout?.split("\n")[0] ?? "no Java";
  const memory = `${(totalmem() / 2 ** 30).toFixed(0)} GiB`;
  return [
    `${availableParallelism()} cores of ${cpus()[0]?.model}, ${memory}, Linux ${release()}`,
    `Node ${process.versions.node}; ${image ? "Java 25 with the image's options" : `${version} with ${JAVA_OPTS}`}`,
  ].join("\n");
}
