import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { portOf, startServer } from "../core/server.js";

const PROGRAM = "/usr/sbin/nginx";
const MODULE = "/usr/lib/nginx/modules/ngx_nchan_module.so";

/**
 * nginx with one Nchan channel in memory, and a worker for each core. It takes messages at /publish, and
 * serves them at /subscribe.
 * @param {import("../core/scope.js").Scope} scope
 */
export async function startNchan(scope) {
  if (!existsSync(MODULE)) {
    throw new Error("Debian's nginx-light and libnginx-mod-nchan are needed, and are not installed");
  }
  const folder = scope.temporaryFolder();
  const port = await freePort();
  const temporaries = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((use) => `${use}_temp_path ${use};`);
  writeFileSync(
    join(folder, "nginx.conf"),
    `load_module "${MODULE}";
     # Nchan has a fixed temporary folder, which root would otherwise hand to another user.
     user www-data;
     daemon off;
     pid nginx.pid;
     error_log stderr notice;
     worker_processes auto;
     worker_rlimit_nofile 8192;
     events { worker_connections 8192; }
     http {
       access_log off;
       ${temporaries.join(" ")}
       server {
         listen 127.0.0.1:${port};
         nchan_channel_id events;
         nchan_message_buffer_length 4096;
         location /publish { nchan_publisher websocket; }
         location /subscribe { nchan_subscriber eventsource websocket; nchan_subscriber_first_message newest; }
       }
     }`,
  );
  const { pid, output } = await startServer(scope, {
    name: "nginx",
    command: [PROGRAM, "-p", folder, "-c", "nginx.conf", "-e", "stderr"],
    ready: /start worker process \d+/,
    startSeconds: 30,
  });
  return { pid, port, version: /nginx\/\S+/.exec(output)?.[0] };
}

/** nginx cannot choose one. */
async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const port = portOf(server);
  await once(server.close(), "close");
  return port;
}
