package dev.gateway.service;

import static dev.gateway.service.support.StreamClient.data;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gateway.service.support.Api;
import dev.gateway.service.support.ApiTest;
import dev.gateway.service.support.StreamClient;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class EventsTest extends ApiTest {
  private static List<String> numbers(int from, int through) {
    return IntStream.rangeClosed(from, through).mapToObj(Integer::toString).toList();
  }

  @Test
  void aStreamStartsNowAndTellsEachChangeOfACommand() throws IOException {
    dashcam();
    api.act(id, "stop-recording", "").expect(200);

    try (var stream = StreamClient.events(api, "device=" + id)) {
      JsonNode command = api.act(id, "start-recording", "").expect(200).json();

      List<JsonNode> events = await().until(() -> data(stream), all -> all.size() == 5);
      assertThat(each(events, "/type"))
          .containsExactly("command", "command", "property", "command", "run");
      assertThat(each(events, "/data/status"))
          .containsExactly("queued", "running", "", "succeeded", "");
      assertThat(events.get(2).get("data"))
          .isEqualTo(Api.json("{'name':'recording','value':true}"));
      assertThat(events.get(3).get("data")).isEqualTo(command);
      assertThat(api.get("/events?device=" + id + "&after=" + stream.items().get(0).id()).items())
          .isEqualTo(events);
    }
  }

  @Test
  void lastEventIdOverridesAfterAndResumesExactly() throws IOException {
    gadget(id);
    api.act(id, "ticks", "{'count':10}").expect(200);
    String fourth = api.get("/events?type=tick&limit=4&device=" + id).at("/next");

    try (var stream =
        StreamClient.events(api, "after=0&type=tick&device=" + id, "Last-Event-ID", fourth)) {
      api.act(id, "ticks", "{'count':2}").expect(200);

      await()
          .untilAsserted(
              () ->
                  assertThat(each(data(stream), "/data/number"))
                      .containsExactly("5", "6", "7", "8", "9", "10", "1", "2"));
    }
  }

  @Test
  void aClientThatStopsReadingDelaysNobodyAndThenCatchesUp() throws IOException {
    gadget(id);
    String query = "type=tick&device=" + id;
    try (Socket slow = api.stalledGet("/events?after=0&" + query, "text/event-stream");
        var quick = StreamClient.events(api, query)) {
      // 12 MB: past the socket buffers and the events that are kept in memory.
      api.act(id, "ticks", "{'count':6000,'padding':2000}").expect(200);
      await()
          .untilAsserted(
              () -> assertThat(each(data(quick), "/data/number")).isEqualTo(numbers(1, 6000)));

      assertThat(read(slow, 6000)).isEqualTo(data(quick));
      assertThat(each(api.all("/events?limit=1000&" + query), "/data/number"))
          .isEqualTo(numbers(1, 6000));
    }
  }

  @Test
  void aCrowdLargeEnoughToBeServedInRoundsMissesNothing() throws IOException {
    gadget(id);
    List<Socket> crowd = new ArrayList<>();
    try {
      // From 50 on one event loop, a round is followed by a rest.
      while (crowd.size() < Math.min(800, 60 * Runtime.getRuntime().availableProcessors())) {
        crowd.add(api.stalledGet("/events?after=0&type=tick&device=" + id, "text/event-stream"));
      }
      for (int round = 0; round < 20; round++) {
        api.act(id, "ticks", "{'count':2}").expect(200);
      }

      List<JsonNode> stored =
          await().until(() -> api.all("/events?type=tick&device=" + id), all -> all.size() == 40);
      for (Socket client : crowd) {
        assertThat(read(client, 40)).isEqualTo(stored);
      }
    } finally {
      for (Socket client : crowd) {
        client.close();
      }
    }
  }

  private static List<JsonNode> read(Socket client, int count) throws IOException {
    InputStream in = new BufferedInputStream(client.getInputStream());
    List<JsonNode> events = new ArrayList<>();
    while (events.size() < count) {
      Optional.ofNullable(StreamClient.message(in).data()).ifPresent(events::add);
    }
    return events;
  }

  @Test
  void telemetryHasNoIdAndASlowClientGetsTheLatest() throws IOException {
    gadget(id);
    try (Socket slow = api.stalledGet("/events?type=axis&device=" + id, "text/event-stream")) {
      InputStream in = new BufferedInputStream(slow.getInputStream());
      while (!"heartbeat".equals(StreamClient.message(in).comment())) {
        // The first heartbeat shows that the feed is running.
      }
      api.act(id, "move", "{'count':2000,'padding':10000}").expect(200);

      List<JsonNode> readings = new ArrayList<>();
      while (readings.isEmpty()
          || readings.get(readings.size() - 1).at("/data/number").asInt() < 2000) {
        Optional.ofNullable(StreamClient.message(in).data()).ifPresent(readings::add);
      }
      assertThat(readings).hasSizeLessThan(2000).noneMatch(reading -> reading.has("id"));
    }
  }

  @Test
  void heartbeatsMoveAFilteredClientPastTheEventsOfOthers() throws IOException {
    try (var stream = StreamClient.events(api, "device=quiet")) {
      gadget(id);
      api.act(id, "ticks", "{'count':1}").expect(200);
      List<String> ids = each(api.get("/events?device=" + id).items(), "/id");

      await()
          .until(
              () ->
                  stream.items().stream()
                      .anyMatch(message -> ids.get(ids.size() - 1).equals(message.id())));
      assertThat(data(stream)).isEmpty();
    }
  }

  @Test
  void aCursorFromAnotherJournalIsAGap() throws IOException {
    try (var stream = StreamClient.events(api, "after=999999999999&type=device")) {
      await().until(() -> data(stream).size() == 1);
      gadget(id);

      await()
          .untilAsserted(
              () -> assertThat(each(data(stream), "/type")).containsExactly("gap", "device"));
      assertThat(data(stream).get(0).at("/data/reason").asString()).isEqualTo("unknown-cursor");
    }
  }

  @Test
  void aBadCursorIsRefused() {
    assertThat(api.get("/events?after=-1").expect(400).at("/field")).isEqualTo("after");
    assertThat(
            api.get("/events", "Accept", "text/event-stream", "Last-Event-ID", "x")
                .expect(400)
                .at("/field"))
        .isEqualTo("Last-Event-ID");
  }

  @Test
  void aPollerWhoseFilterMatchesNothingStillMovesOn() {
    gadget(id);
    api.act(id, "ticks", "{'count':1}").expect(200);
    Api.Reply empty = api.get("/events?type=none").expect(200);
    assertThat(empty.items()).isEmpty();

    api.act(id, "ticks", "{'count':2}").expect(200);

    assertThat(
            each(api.get("/events?type=tick&after=" + empty.at("/cursor")).items(), "/data/number"))
        .containsExactly("1", "2");
  }
}
