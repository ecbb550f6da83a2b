package dev.gateway.service.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gateway.service.support.Api;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import tools.jackson.databind.JsonNode;

/** Each command carries a text of its own, so the device's log tells how often it arrived. */
final class CommandAudit implements Audit {
  /**
   * The commands for one device.
   *
   * @param heard what precedes the text in the device's log
   * @param mayRepeat whether they are both held and repeatable
   */
  private record Lane(String device, String call, String input, String heard, boolean mayRepeat) {}

  private static final List<Lane> LANES =
      List.of(
          new Lane(Rig.CAR, "set-label?queueFor=PT0S", "{'text':'%s'}", "label ", false),
          new Lane(Rig.FAR_CAR, "set-label?queueFor=PT1H", "{'text':'%s'}", "label ", true),
          new Lane(
              Rig.AMP,
              "set-variable?queueFor=PT1H",
              "{'name':'Source8.Name','value':'%s'}",
              "Source8.Name=",
              false));

  private static final Set<String> REFUSALS =
      Set.of("device-offline", "queue-full", "storage-unavailable");

  private final Box box;
  private final Rig rig;
  private final AtomicInteger texts = new AtomicInteger();

  /** By text: the command as its caller was last told of it. */
  private final Map<String, JsonNode> acknowledged = new ConcurrentHashMap<>();

  private final Set<String> refused = ConcurrentHashMap.newKeySet();

  /** By device and text, in the order of the first arrival. */
  private final Map<String, Map<String, Integer>> arrivals = new HashMap<>();

  CommandAudit(Box box, Rig rig) {
    this.box = box;
    this.rig = rig;
  }

  @Override
  public void start(Crew crew) {
    for (Lane lane : LANES) {
      AtomicReference<String> text = new AtomicReference<>(nextText());
      crew.add(
          "commands for " + lane.device(),
          60,
          number -> {
            // A call that gets no answer throws, so the next turn repeats it under the same key.
            boolean succeeded = send(lane, text.get(), number % 3 == 0);
            text.set(nextText());
            return succeeded;
          });
    }
  }

  private String nextText() {
    return "C" + texts.incrementAndGet();
  }

  private boolean send(Lane lane, String text, boolean async) throws IOException {
    var reply =
        box.api()
            .act(
                lane.device(),
                lane.call(),
                lane.input().formatted(text),
                "Idempotency-Key",
                text,
                "Prefer",
                async ? "respond-async" : "return=representation");
    JsonNode command = reply.status() < 300 ? reply.json() : reply.json().get("command");
    if (command == null) {
      assertThat(reply.at("/code")).as(reply::text).isIn(REFUSALS);
      refused.add(text);
    } else {
      acknowledged.put(text, command);
    }
    return reply.status() == 200;
  }

  /** A simulator's log holds only its last 10,000 requests. */
  @Override
  public void look() {
    for (Lane lane : LANES) {
      Map<String, Integer> counts = new LinkedHashMap<>();
      rig.device(lane.device()).received().stream()
          .filter(line -> line.startsWith(lane.heard()))
          .forEach(line -> counts.merge(line.substring(lane.heard().length()), 1, Integer::sum));
      var all = arrivals.computeIfAbsent(lane.device(), device -> new LinkedHashMap<>());
      counts.forEach((text, count) -> all.merge(text, count, Math::max));
    }
  }

  @Override
  public boolean lacksEvidence() throws IOException {
    return repeated() == 0
        || box.api().get("/commands?status=unknown").items().stream()
            .noneMatch(command -> command.hasNonNull("idempotencyKey"));
  }

  private long repeated() {
    return arrivals.get(Rig.FAR_CAR).values().stream().filter(count -> count > 1).count();
  }

  @Override
  public void settle() throws IOException {
    Api api = box.api();
    await("every command to end")
        .until(
            () ->
                api.get("/commands?status=queued").items().isEmpty()
                    && api.get("/commands?status=running").items().isEmpty()
                    && api.get("/commands?status=queued").items().isEmpty());
  }

  @Override
  public String check(List<JsonNode> journal) throws IOException {
    look();
    Map<String, List<JsonNode>> changes = new HashMap<>();
    for (JsonNode event : journal) {
      if (event.get("type").asString().equals("command")) {
        changes
            .computeIfAbsent(event.at("/data/id").asString(), id -> new ArrayList<>())
            .add(event.get("data"));
      }
    }
    Map<String, JsonNode> byText = new HashMap<>();
    Map<String, Integer> outcomes = new TreeMap<>();
    for (JsonNode command : box.api().all("/commands?limit=1000")) {
      List<JsonNode> own = changes.remove(command.get("id").asString());
      assertThat(own).as("the events of %s", command).isNotNull().endsWith(command);
      assertThat(own)
          .as("the outcomes of %s", command)
          .filteredOn(CommandAudit::hasEnded)
          .containsExactly(command);
      if (command.hasNonNull("idempotencyKey")) {
        assertThat(byText.put(command.get("idempotencyKey").asString(), command))
            .as("another command with the key of %s", command)
            .isNull();
        outcomes.merge(command.get("status").asString(), 1, Integer::sum);
      }
    }
    assertThat(changes.keySet()).as("commands that have left the history").isEmpty();
    acknowledged.forEach((text, told) -> checkTold(told, byText.get(text)));
    assertThat(refused).as("refused commands that were stored").noneMatch(byText::containsKey);
    LANES.forEach(lane -> checkArrivals(lane, byText));

    long repeated = repeated();
    assertThat(repeated).as("repeatable commands that were sent again").isPositive();
    assertThat(outcomes).containsKeys("succeeded", "unknown");
    long killed =
        byText.values().stream()
            .filter(command -> command.at("/error/code").asString("").equals("gateway-restarted"))
            .count();
    return "%d commands acknowledged and %d refused; outcomes %s, %d of them by a kill; %d repeatable ones arrived again"
        .formatted(acknowledged.size(), refused.size(), outcomes, killed, repeated);
  }

  private static boolean hasEnded(JsonNode command) {
    return command.hasNonNull("endedAt");
  }

  private static void checkTold(JsonNode told, JsonNode stored) {
    assertThat(stored).as("the acknowledged command %s", told).isNotNull();
    assertThat(stored.get("id")).isEqualTo(told.get("id"));
    if (hasEnded(told)) {
      assertThat(stored.toString())
          .as("an outcome that its caller was told")
          .isEqualTo(told.toString());
    }
  }

  private void checkArrivals(Lane lane, Map<String, JsonNode> byText) {
    Map<String, Integer> arrived = arrivals.get(lane.device());
    assertThat(arrived.keySet())
        .as("what reached %s", lane.device())
        .isNotEmpty()
        .allMatch(byText::containsKey);
    assertThat(arrived.keySet().stream().map(text -> Integer.valueOf(text.substring(1))))
        .as("the order at %s", lane.device())
        .isSorted();
    byText.forEach(
        (text, command) -> {
          if (command.get("device").asString().equals(lane.device())) {
            int least = command.get("status").asString().equals("succeeded") ? 1 : 0;
            int attempts = command.get("attempts").asInt();
            assertThat(arrived.getOrDefault(text, 0))
                .as("arrivals of %s", command)
                .isBetween(least, lane.mayRepeat() ? attempts : Math.min(1, attempts));
          }
        });
  }
}
