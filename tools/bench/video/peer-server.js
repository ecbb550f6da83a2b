// mjpeg-proxy on Node's own HTTP server, with no framework in between to add to its cost.
// The arguments are the cameras, which it serves as /0, /1 and so on.
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { portOf } from "../core/server.js";

/** @type {{ MjpegProxy: new (url: string) => { proxyRequest: import("node:http").RequestListener } }} */
const { MjpegProxy } = createRequire(import.meta.url)("mjpeg-proxy");

const proxies = process.argv.slice(2).map((url) => new MjpegProxy(url));
const server = createServer((request, response) => proxies[Number(request.url?.slice(1))].proxyRequest(request, response));
server.listen(0, "127.0.0.1", () => console.log(`Listening on port ${portOf(server)}.`));
