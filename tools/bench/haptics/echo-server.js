// The peer: a WebSocket that sends each message back, in a process of its own as the gateway is.
import { WebSocketServer } from "ws";
import { portOf } from "../core/server.js";

const server = new WebSocketServer({ host: "127.0.0.1", port: 0 }, () => {
  console.log(`Echoing on ${portOf(server)}`);
});
server.on("connection", (socket) => socket.on("message", (data) => socket.send(data, { binary: false })));
