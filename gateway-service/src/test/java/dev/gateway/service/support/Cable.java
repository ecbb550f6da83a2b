package dev.gateway.service.support;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Relays a loopback port to another, and fails as a network does. */
public final class Cable implements AutoCloseable {
  private final ServerSocket server = new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
  private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
  private final Set<Socket> forgotten = ConcurrentHashMap.newKeySet();
  private volatile boolean plugged = true;
  private volatile boolean losing;

  public Cable(int target) throws IOException {
    background(
        () -> {
          while (!server.isClosed()) {
            try {
              join(server.accept(), target);
            } catch (IOException e) {
              // Closed, or the target is away.
            }
          }
        });
  }

  private synchronized void join(Socket near, int target) throws IOException {
    Socket far;
    try {
      if (!plugged) {
        throw new IOException("unplugged");
      }
      far = new Socket(InetAddress.getLoopbackAddress(), target);
    } catch (IOException e) {
      near.close();
      throw e;
    }
    sockets.add(near);
    background(() -> copy(near, far, true));
    background(() -> copy(far, near, false));
  }

  private void copy(Socket from, Socket to, boolean outward) {
    try (from;
        to) {
      to.setTcpNoDelay(true);
      byte[] bytes = new byte[16384];
      for (int count; (count = from.getInputStream().read(bytes)) > 0; ) {
        if (!(outward && losing) && !forgotten.contains(outward ? from : to)) {
          to.getOutputStream().write(bytes, 0, count);
        }
      }
    } catch (IOException e) {
      // The other direction has closed both.
    }
    sockets.remove(from);
  }

  private static void background(Runnable task) {
    Thread thread = new Thread(task, "cable");
    thread.setDaemon(true);
    thread.start();
  }

  public int port() {
    return server.getLocalPort();
  }

  /** What the client sends is lost from now on, while it still hears the target. */
  public void loseOutward() {
    losing = true;
  }

  /** The open connections carry nothing more and are not closed, as after a router's restart. */
  public void leaveHalfOpen() {
    forgotten.addAll(sockets);
  }

  /** Whether the client still holds a connection that was left half open. */
  public boolean isHalfOpen() {
    return forgotten.stream().anyMatch(sockets::contains);
  }

  public synchronized void unplug() throws IOException {
    plugged = false;
    for (Socket socket : sockets) {
      socket.close();
    }
  }

  public void plugIn() {
    losing = false;
    plugged = true;
  }

  @Override
  public void close() throws IOException {
    unplug();
    server.close();
  }
}
