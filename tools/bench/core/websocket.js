import { once } from "node:events";
import { WebSocket } from "ws";

/**
 * @param {import("./scope.js").Scope} scope
 * @param {string} url
 */
export async function openWebSocket(scope, url) {
  const socket = new WebSocket(url, { perMessageDeflate: false });
  await once(socket, "open");
  socket.on("error", () => socket.terminate());
  scope.defer(() => socket.terminate());
  return socket;
}
