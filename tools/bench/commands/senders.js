import { once } from "node:events";
import { Agent, request } from "node:http";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { openWebSocket } from "../core/websocket.js";

/** @typedef {(volume: number) => Promise<void>} Sender sets one unit's volume, and fails unless that succeeded */

/**
 * @param {import("../core/scope.js").Scope} scope
 * @param {import("../core/gateway.js").Gateway} gateway
 * @param {string} device
 * @returns {Promise<Sender>}
 */
export async function overWebSocket(scope, gateway, device) {
  const socket = await openWebSocket(scope, gateway.webSocketUrl);
  return async (value) => {
    socket.send(JSON.stringify({ jsonrpc: "2.0", id: 1, method: "set", params: { device, name: "volume", value } }));
    requireSuccess(String((await once(socket, "message"))[0]));
  };
}

/**
 * @param {import("../core/scope.js").Scope} scope
 * @param {import("../core/gateway.js").Gateway} gateway
 * @param {string} device
 * @returns {Promise<Sender>}
 */
export async function overHttp(scope, gateway, device) {
  const agent = new Agent({ keepAlive: true });
  scope.defer(() => agent.destroy());
  const call = {
    agent,
    method: "PUT",
    host: "127.0.0.1",
    port: gateway.port,
    path: `/api/v1/devices/${device}/properties/volume`,
    headers: { authorization: `Bearer ${gateway.token}`, "content-type": "application/json" },
  };
  return async (value) => requireSuccess(await text((await once(request(call).end(String(value)), "response"))[0]));
}

/**
 * With no gateway between.
 * @param {import("../core/scope.js").Scope} scope
 * @param {import("../core/units.js").Units} units
 * @returns {Promise<Sender>}
 */
export async function direct(scope, units) {
  const socket = connect({ host: "127.0.0.1", port: units.port, noDelay: true });
  scope.defer(() => socket.destroy());
  await once(socket, "connect");
  return async (value) => {
    socket.write(`\nMain.Volume=${value}\r`);
    await once(socket, "data");
  };
}

/** @param {string} reply */
function requireSuccess(reply) {
  if (!reply.includes('"status":"succeeded"')) {
    throw new Error(`A command did not succeed: ${reply}`);
  }
}
