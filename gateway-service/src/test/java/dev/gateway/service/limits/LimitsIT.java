package dev.gateway.service.limits;

import static dev.gateway.service.limits.RawClient.FIRST_PART;
import static dev.gateway.service.limits.RawClient.PONG;
import static dev.gateway.service.limits.RawClient.TEXT;
import static dev.gateway.service.limits.RawClient.frame;
import static dev.gateway.service.limits.RawClient.rpc;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gateway.service.support.Api;
import dev.gateway.service.support.Gateway;
import dev.gateway.service.support.GatewayProcess;
import dev.gateway.simulators.Simulator;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Goes past each default limit of a gateway with a 128 MB heap, while it serves 3,000 streams. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class LimitsIT {
  private static final int MEGABYTE = 1 << 20;
  private static final String EVENTS = "Accept: text/event-stream\r\n";
  private static final String DIFFERENCE = "/colour/difference";
  private static final String HOLD = "/actions/sync-clips?queueFor=PT1H";
  private static final String LARGE_INPUT = "{'directions':['" + "a".repeat(1_000_000) + "']}";
  private static final List<RawClient> LISTENERS = new ArrayList<>();
  private static final List<RawClient> VIEWERS = new ArrayList<>();

  private static GatewayProcess gateway;
  private static Simulator camera;
  private static Api api;
  private static RawClient dawdler;
  private static RawClient idler;

  private final List<RawClient> clients = new ArrayList<>();

  @BeforeAll
  static void startWithACrowd(@TempDir Path folder) throws IOException {
    List<String> command = GatewayProcess.command(folder, "--gateway.player.port=0");
    // A record of each buffer's every use would fill the heap by itself.
    command.replaceAll(flag -> flag.replace("=paranoid", "=simple"));
    command.addAll(1, List.of("-XX:+ExitOnOutOfMemoryError", "-XX:+UseSerialGC"));
    gateway = new GatewayProcess(folder, command);
    api = gateway.api();
    camera = Gateway.simulate("mjpeg", Map.of("size", "160x120"));
    api.define("camera", "mjpeg", camera.settings()).expect(201);
    api.awaitState("camera", "online");
    Api reader = api.withToken("{'name':'crowd','scopes':['read']}");
    idler = new RawClient(api);
    dawdler = new RawClient(api).send("GET /api/v1/devices HTTP/1.1\r\nHost: loc");
    for (int i = 0; i < 1000; i++) {
      RawClient events = new RawClient(reader).request("GET", "/events?device=last", EVENTS);
      RawClient socket = new RawClient(reader).upgrade("/ws");
      assertThat(socket.call(rpc("subscribe", "{'device':'last'}")).has("result")).isTrue();
      LISTENERS.addAll(List.of(events, socket));
      VIEWERS.add(new RawClient(reader).request("GET", "/devices/camera/video.mjpeg?fps=0.1", ""));
    }
    for (RawClient viewer : VIEWERS) {
      assertThat(viewer.reply().status()).isEqualTo(200);
    }
  }

  @AfterAll
  static void theCrowdHasNoticedNothing() throws IOException {
    try (var process = gateway;
        var source = camera) {

      api.define("last", "mjpeg", source.settings()).expect(201);
      for (RawClient listener : LISTENERS) {
        listener.awaitText("\"change\":\"added\"");
      }
      assertThat(api.metric("gateway_video_viewers", "camera")).isEqualTo(1000);
      assertThat(process.output()).doesNotContain("OutOf", "ERROR");
    } finally {
      closeAll(LISTENERS);
      closeAll(VIEWERS);
      closeAll(List.of(dawdler, idler));
    }
  }

  /** A body that needs half of the memory for requests gets through only once that is free. */
  @AfterEach
  void allMemoryComesBack() throws IOException {
    closeAll(clients);
    assertThat(gateway.output()).doesNotContain("OutOf");
    String large = "[" + "0,".repeat(40_000) + "0]";
    await().untilAsserted(() -> api.post(DIFFERENCE, large).expectProblem(400, "invalid-input"));
  }

  private static void closeAll(List<RawClient> all) throws IOException {
    for (RawClient client : all) {
      client.close();
    }
  }

  private RawClient connect(Api as) throws IOException {
    clients.add(new RawClient(as));
    return clients.get(clients.size() - 1);
  }

  private List<RawClient> answered(int atLeast) {
    return await()
        .until(
            () -> {
              List<RawClient> answered = new ArrayList<>();
              for (RawClient client : clients) {
                if (client.hasNews()) {
                  answered.add(client);
                }
              }
              return answered;
            },
            answered -> answered.size() >= atLeast);
  }

  private static void smallRequestsStillWork() {
    api.post("/devices/camera/pairing", "{'pin':'1'}").expectProblem(409, "no-pin-wanted");
  }

  @Test
  void oneRequestTooLargeInAnyWayIsAProblem() throws IOException {
    api.get("/devices?" + "a".repeat(4096)).expectProblem(414, "uri-too-long");
    api.get("/devices", "Cookie", "a".repeat(8192)).expectProblem(431, "headers-too-large");
    connect(api)
        .request("POST", DIFFERENCE, "Content-Length: " + (MEGABYTE + 1) + "\r\n")
        .reply()
        .expectProblem(413, "body-too-large");
    api.post(DIFFERENCE, "[".repeat(65) + "]".repeat(65)).expectProblem(400, "malformed-json");
    String tiny = "[" + "{},".repeat(300_000) + "{}]";
    assertThat(api.post(DIFFERENCE, tiny).expect(400).at("/detail")).contains("more than 50000");
    assertThat(api.put("/patterns/big", "[" + "'a',".repeat(2_000_000) + "0]").at("/detail"))
        .contains("too many");
    RawClient socket = connect(api).upgrade("/ws");
    assertThat(socket.call(tiny).at("/error/data/code").asString()).isEqualTo("malformed-json");
    assertThat(socket.send(frame(TEXT, "a".repeat(MEGABYTE + 1))).closeReason()).startsWith("1009");
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void streamsFillTheConnectionsButNeitherIdleOnesNorProbesAreInTheWay() throws IOException {
    // First, since one that is still sending its head would make room too.
    dawdler.reply().expectProblem(408, "request-timeout");
    RawClient.Reply reply;
    do {
      reply = connect(api).request("GET", "/events?type=none", EVENTS).reply();
    } while (clients.size() < 1100 && reply.status() == 200);

    reply.expectProblem(503, "too-many-connections");
    assertThat(reply.headers()).containsEntry("Retry-After", "1");
    assertThat(clients).hasSizeBetween(990, 1001);
    assertThat(idler.drain()).isZero();
    RawClient probe = connect(api.as(null)).request("GET", "//actuator/health/liveness", "");
    assertThat(probe.reply().status()).isEqualTo(200);
  }

  @Test
  void unfinishedHeadsAreRefused() throws IOException {
    for (int i = 0; i < 500; i++) {
      connect(api).send("GET / HTTP/1.1\r\n" + "a:b\r\n".repeat(1600));
    }

    answered(450).get(0).reply().expectProblem(429, "gateway-busy");
    smallRequestsStillWork();
  }

  @Test
  void unfinishedBodiesAreRefused() throws IOException {
    for (int i = 0; i < 150; i++) {
      connect(api)
          .request("POST", DIFFERENCE, "Content-Length: " + MEGABYTE + "\r\n")
          .send(new byte[MEGABYTE - 1]);
    }

    RawClient.Reply reply = answered(130).get(0).reply();
    reply.expectProblem(429, "gateway-busy");
    assertThat(reply.headers()).containsEntry("Retry-After", "1");
    smallRequestsStillWork();
  }

  @Test
  void unfinishedMessagesAreRefused() throws IOException {
    byte[] part = frame(FIRST_PART, " ".repeat(MEGABYTE));
    byte[] cut = Arrays.copyOf(part, MEGABYTE);
    for (int i = 0; i < 150; i++) {
      connect(api).upgrade("/ws").send(i % 2 == 0 ? part : cut);
    }

    assertThat(answered(130).get(100).closeReason()).startsWith("1013 gateway-busy");
    assertThat(connect(api).upgrade("/ws").call(rpc("devices", "{}")).has("result")).isTrue();
  }

  @Test
  void theModsShareThatMemory() throws IOException {
    Matcher port =
        Pattern.compile("player.port listens on ws://(\\S+?)/").matcher(gateway.output());
    assertThat(port.find()).isTrue();
    byte[] part = frame(FIRST_PART, " ".repeat(8 * MEGABYTE));
    List<RawClient> games = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      games.add(connect(new Api("http://" + port.group(1), null)).upgrade("//v2/feedbacks"));
    }
    games.forEach(game -> game.send(part));

    assertThat(games.get(7).closeReason()).startsWith("1013 gateway-busy");
  }

  @Test
  void aFloodOfMessagesEndsItsSocket() throws IOException {
    byte[] pong = frame(PONG, "");
    byte[] flood = new byte[pong.length * 100_000];
    for (int i = 0; i < flood.length; i++) {
      flood[i] = pong[i % pong.length];
    }
    RawClient socket = connect(api).upgrade("/ws").send(Arrays.copyOf(flood, flood.length / 2));
    assertThat(socket.call(rpc("devices", "{}")).has("result")).isTrue();

    for (int i = 0; i < 50 && !socket.hasNews(); i++) {
      socket.send(flood);
    }

    assertThat(socket.closeReason()).startsWith("1013 too-many-messages");
  }

  @Test
  void subscriptionsHaveATotal() throws IOException {
    String batch = nCopies(65, rpc("subscribe", "{'type':'none'}")).toString();
    List<JsonNode> replies = new ArrayList<>();
    for (int i = 0; i < 150; i++) {
      connect(api).upgrade("/ws").call(batch).forEach(replies::add);
    }

    assertThat(replies).filteredOn(reply -> reply.has("result")).hasSize(9000);
    assertThat(replies.stream().map(reply -> reply.at("/error/data/code").asString("")).distinct())
        .containsExactly("", "too-many-streams", "too-many-subscriptions");
    clients.get(0).close();
    await().until(() -> clients.get(149).call(rpc("subscribe", "{'type':'none'}")).has("result"));
  }

  @Test
  void requestsAndRepliesDoNotPileUpOnAConnection() throws IOException {
    RawClient piped = connect(api);
    piped.send(piped.head("GET", "/events", EVENTS) + piped.head("GET", "/", "").repeat(20_000));
    assertThat(piped.drain()).isLessThan(1000);

    api.define("optic", "ax-visio", Map.of("deviceName", "none", "apiKey", "none")).expect(201);
    String describe = rpc("describe", "{'device':'optic'}");
    JsonNode batch = connect(api).upgrade("/ws").call(nCopies(100, describe).toString());
    assertThat(batch.get(0).has("result")).isTrue();
    assertThat(batch.at("/99/error/data/code").asString()).isEqualTo("batch-too-large");
    api.delete("/devices/optic").expect(204);
  }

  @Test
  void clientsThatDoNotReadAreDroppedOnceTheyHoldTooMuch() throws IOException {
    defineAbsent("wide");
    String subscribe = nCopies(20, rpc("subscribe", "{'device':'wide'}")).toString();
    for (int i = 0; i < 8; i++) {
      connect(api).upgrade("/ws").call(subscribe);
    }

    api.post("/devices/wide" + HOLD, LARGE_INPUT).expect(202);

    await()
        .until(
            () ->
                clients.stream().filter(it -> it.send(frame(PONG, "")).wasHungUpOn()).count() >= 6);
    api.delete("/devices/wide").expect(204);
  }

  private static void defineAbsent(String device) {
    int port = URI.create("" + camera.settings().get("url")).getPort();
    api.define(device, "blackvue", Map.of("host", "127.0.0.1", "port", port)).expect(201);
    api.post("/devices/" + device + "/release", "").expect(200);
  }

  @Test
  void heldCommandsHaveATotalAndLeaveRoomForOtherDevices() {
    defineAbsent("away");
    defineAbsent("other");
    Api.Reply reply = api.post("/devices/away" + HOLD, LARGE_INPUT).expect(202);
    for (int i = 0; i < 20 && reply.status() == 202; i++) {
      reply = api.post("/devices/away" + HOLD, LARGE_INPUT);
    }

    assertThat(reply.expectProblem(429, "queue-full").at("/detail")).contains("all devices");
    assertThat(api.get("/commands?device=away").items()).hasSize(2);
    api.post("/devices/other" + HOLD, "").expect(202);
    api.delete("/devices/away").expect(204);
    api.post("/devices/other" + HOLD, LARGE_INPUT).expect(202);
    api.delete("/devices/other").expect(204);
  }

  @Test
  void guessesAreRefusedAndLockNobodyOut() {
    for (int i = 0; i < 100; i++) {
      api.as("stale").get("/devices").expectProblem(401, "invalid-token");
    }
    for (int i = 1; i < 30; i++) {
      api.as("guess-" + i).get("/devices").expectProblem(401, "invalid-token");
    }

    Api.Reply refused = api.as("one-more").get("/devices");
    refused.expectProblem(429, "too-many-failed-logins");
    assertThat(Integer.parseInt(refused.header("Retry-After"))).isBetween(1, 60);
    api.as("stale").get("/devices").expect(401);
    api.withToken("{'name':'neighbour','scopes':['read']}").get("/devices").expect(200);
    api.as(null).get("//actuator/health").expect(200);
  }
}
