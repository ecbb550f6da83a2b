package dev.gateway.service.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gateway.service.support.SocketClient;
import dev.gateway.service.support.StreamClient;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Two clients that keep hanging up and resuming. Each must get exactly the journal. */
final class StreamAudit implements Audit {
  static final String SSE = "SSE";

  private static final Duration VISIT = Duration.ofMillis(250);

  private record Seen(long id, int hash) {
    static Seen of(JsonNode event) {
      return new Seen(event.get("id").asLong(), event.hashCode());
    }
  }

  private final Box box;
  private final List<Seen> overSse = new ArrayList<>();
  private final List<Seen> overSocket = new ArrayList<>();
  private volatile boolean stalled;
  private Crew crew;

  StreamAudit(Box box) {
    this.box = box;
  }

  @Override
  public void start(Crew crew) {
    this.crew = crew;
    crew.add(SSE, 20, number -> readSse());
    crew.add("WebSocket", 20, number -> readSocket());
  }

  /** The SSE client keeps its connection, and reads nothing. */
  void setStalled(boolean on) {
    stalled = on;
  }

  private static long cursor(List<Seen> seen) {
    return seen.isEmpty() ? 0 : seen.get(seen.size() - 1).id();
  }

  private boolean readSse() throws IOException, InterruptedException {
    int before = overSse.size();
    long end = System.nanoTime() + VISIT.toNanos();
    try (var socket =
        box.api().stalledGet("/events?after=" + cursor(overSse), "text/event-stream")) {
      InputStream in = new BufferedInputStream(socket.getInputStream());
      StreamClient.block(in);
      for (var message = StreamClient.message(in);
          message != null;
          message = StreamClient.message(in)) {
        if (message.data() != null && message.data().hasNonNull("id")) {
          overSse.add(Seen.of(message.data()));
        }
        while (stalled) {
          Thread.sleep(20);
        }
        if (System.nanoTime() - end > 0) {
          break;
        }
      }
    }
    return overSse.size() > before;
  }

  private boolean readSocket() throws IOException, InterruptedException {
    int before = overSocket.size();
    try (var socket = new SocketClient(box.api())) {
      socket.request("subscribe", "{'after':" + cursor(overSocket) + "}");
      Thread.sleep(VISIT.toMillis());
      for (JsonNode event : socket.events()) {
        if (event.hasNonNull("id")) {
          overSocket.add(Seen.of(((ObjectNode) event).without("subscription")));
        }
      }
    }
    return overSocket.size() > before;
  }

  @Override
  public String check(List<JsonNode> journal) {
    List<Seen> all = journal.stream().map(Seen::of).toList();
    for (int i = 0; i < all.size(); i++) {
      JsonNode event = journal.get(i);
      assertThat(event.get("type").asString()).as("the type of %s", event).isNotEqualTo("gap");
      assertThat(all.get(i).id()).as("the id of %s", event).isEqualTo(i + 1);
    }
    compare(SSE, overSse, this::readSse, all);
    compare("WebSocket", overSocket, this::readSocket, all);
    Map<String, Integer> resumes = crew.progress();
    return "%d events, over SSE in %d connections and over WebSocket in %d"
        .formatted(all.size(), resumes.get(SSE), resumes.get("WebSocket"));
  }

  private static void compare(
      String name, List<Seen> seen, Callable<Boolean> read, List<Seen> all) {
    await(name + " to catch up")
        .until(() -> cursor(seen) >= cursor(all) || (read.call() && cursor(seen) >= cursor(all)));
    for (int i = 0; i < all.size(); i++) {
      assertThat(seen.get(i)).as("event %d over %s", i + 1, name).isEqualTo(all.get(i));
    }
  }
}
