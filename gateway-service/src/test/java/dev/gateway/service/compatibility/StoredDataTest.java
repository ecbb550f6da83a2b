package dev.gateway.service.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;
import static org.awaitility.Awaitility.await;

import dev.gateway.service.backup.Restore;
import dev.gateway.service.support.Api;
import dev.gateway.service.support.Gateway;
import dev.gateway.service.support.Invocations;
import dev.gateway.service.support.Mosquitto;
import dev.gateway.service.support.MqttClient;
import dev.gateway.simulators.Simulator;
import dev.gateway.simulators.blackvue.Dashcam;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** What any release has stored opens whole in this one; see docs/compatibility.md. */
class StoredDataTest {
  private static final String RELEASES = "dev.gateway.service.compatibility.Release#all";

  @TempDir Path folder;
  private final Gear gear = new Gear();
  private Gateway gateway;
  private Api api;
  private JsonNode facts;

  @AfterEach
  void stop() {
    if (gateway != null) {
      gateway.close();
    }
    gear.close();
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void aDataFolderOpensWholeAndItsWorkGoesOn(Release release) throws IOException {
    unpack(release);
    open(release);

    List<JsonNode> later = assertWhole(release);
    assertThat(later).noneMatch(event -> event.get("type").asString().equals("gap"));
    api.awaitStatus(facts.get("runningCommand").asString(), "unknown");
    theOpenRunGoesOnWithItsLiveFile();
    theHeldCommandIsSentOrHasExpired();
    aKeptPasswordLogsIn();
    theMountGoesOnFromItsCursor();
    theSyncGoesOnFromItsCheckpoint();
    patternsPlay();
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void aBackupRestores(Release release) {
    restore(release);
    open(release);

    assertThat(assertWhole(release))
        .anyMatch(event -> event.at("/data/reason").asString("").equals("restored"));
    assertThat(api.get("/commands/" + facts.at("/heldCommand/id").asString()).at("/error/code"))
        .isEqualTo("gateway-restored");

    // The comparison itself.
    api.delete("/standards/orange").expect(204);
    assertThat(Replies.losses(api, facts, release.tree("replies.json")))
        .singleElement(STRING)
        .startsWith("/standards");
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  @Tag("full")
  void theUplinkKnowsItsNameItsTopicsAndTheReplyThatItOwes(Release release) throws IOException {
    unpack(release);
    try (var broker = new Mosquitto(folder.resolve("broker")).start();
        var client = new MqttClient(broker.port(), "device-gateway/#", "moved/#", "replies/held")) {
      open(
          release,
          "--gateway.mqtt.url=mqtt://127.0.0.1:" + broker.port(),
          "--gateway.mqtt.prefix=moved",
          "--gateway.mqtt.commands.enabled=true");
      String name = facts.get("mqttName").asString();
      String held = facts.at("/heldCommand/id").asString();
      // A 409 if it has expired, which is an end too.
      api.delete("/commands/" + held);

      assertThat(client.first("replies/held").at("/command/id").asString()).isEqualTo(held);
      client.awaitLast("device-gateway/" + name + "/nad/state", "");
      assertThat(client.first("moved/" + name + "/.*/events/.*").get("id").asLong())
          .as("the first event from the cursor")
          .isBetween(2L, lastEvent(release) + 1);
    }
  }

  private void unpack(Release release) throws IOException {
    try (var zip = FileSystems.newFileSystem(release.file("data.zip"));
        Stream<Path> files = Files.walk(zip.getPath("/"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve("data" + file));
      }
    }
  }

  private void restore(Release release) {
    assertThat(
            Invocations.run(Restore::run, folder, release.file("backup.zip").toString()).status())
        .isZero();
  }

  private void open(Release release, String... extra) {
    List<String> flags = new ArrayList<>(Gear.declare(gear.start("blackvue-exam")));
    // The data is as old as its release.
    flags.addAll(
        List.of(
            "--gateway.auth.admin-token=",
            "--gateway.events.max-age=36500d",
            "--gateway.commands.max-age=36500d"));
    flags.addAll(List.of(extra));
    gateway = Gateway.start(folder, flags.toArray(String[]::new));
    facts = release.tree("facts.json");
    api = gateway.api().as(facts.at("/tokens/admin").asString());
  }

  /** Gives the events since. */
  private List<JsonNode> assertWhole(Release release) {
    api.awaitState("busy", "online");
    assertThat(Replies.losses(api, facts, release.tree("replies.json"))).isEmpty();
    api.as(facts.get("revokedToken").asString()).get("/caller").expectProblem(401, "invalid-token");
    assertThat(
            api.act("blackvue-exam", "set-label", "{'text':'A1'}", "Idempotency-Key", "key-1")
                .at("/id"))
        .isEqualTo(facts.get("keyedCommand").asString());
    String after = "/events?after=" + lastEvent(release);
    return await().until(() -> api.get(after).items(), events -> !events.isEmpty());
  }

  private static long lastEvent(Release release) {
    return release
        .tree("replies.json")
        .valueStream()
        .filter(reply -> reply.get("path").asString().startsWith("/events"))
        .flatMap(reply -> reply.at("/body/items").valueStream())
        .mapToLong(event -> event.get("id").asLong())
        .max()
        .orElseThrow();
  }

  /** Gives a stored device a new address, keeping its secrets, and only then lets it dial. */
  private void resume(String id, Map<String, Object> address) {
    JsonNode device = api.get("/devices/" + id).json();
    Map<String, Object> settings = new HashMap<>();
    device.get("settings").forEachEntry(settings::put);
    settings.putAll(address);
    device.get("secrets").forEach(secret -> settings.remove(secret.asString()));
    api.define(id, device.get("driver").asString(), settings).expect(200);
    api.post("/devices/" + id + "/resume", "").expect(200);
    api.awaitState(id, "online");
  }

  private void theOpenRunGoesOnWithItsLiveFile() {
    String path = "/runs/" + facts.get("openRun").asString();
    JsonNode run = await().until(() -> api.get(path).json(), it -> !it.get("files").isEmpty());

    assertThat(run.get("state").asString()).isEqualTo("recording");
    assertThat(Instant.parse(run.at("/files/0/time").asString()))
        .isBefore(Instant.parse(run.at("/outages/0/from").asString()).plusSeconds(30));
    assertThat(run.get("timeline").findValuesAsString("type")).contains("gateway-down", "no-reply");
  }

  /** A hold lasts 30 days at most, so which it is depends on today's date. */
  private void theHeldCommandIsSentOrHasExpired() {
    JsonNode held = facts.get("heldCommand");
    Instant end = Instant.parse(held.get("expiresAt").asString());
    Simulator camera = gear.start("blackvue-exam");
    resume("blackvue-exam", camera.settings());

    JsonNode ended =
        await()
            .until(
                () -> api.get("/commands/" + held.get("id").asString()).json(),
                it -> it.hasNonNull("endedAt"));
    boolean inTime = Instant.parse(ended.get("endedAt").asString()).isBefore(end);
    assertThat(ended.get("status").asString()).isEqualTo(inTime ? "succeeded" : "expired");
    assertThat(Gateway.orders(camera)).isEqualTo(inTime ? List.of("label held") : List.of());
  }

  private void aKeptPasswordLogsIn() {
    resume("mjpeg", gear.start("mjpeg").settings());
    api.get("/devices/mjpeg/snapshot.jpg").expect(200);
  }

  private void theMountGoesOnFromItsCursor() {
    assertThat(api.get("/devices/remote/description").text()).contains("start-recording");
    resume("remote", Map.of("url", api.base()));
    api.act("remote", "set-label", "{'text':'far'}").expect(200);

    await().until(() -> api.get("/devices/remote").at("/properties/label").equals("far"));
    assertThat(api.get("/events?device=remote&type=gap").items()).isEmpty();
  }

  private void theSyncGoesOnFromItsCheckpoint() {
    Dashcam dashcam = (Dashcam) gear.start("blackvue");
    Gear.record(dashcam, Gear.HALF_COPIED);
    resume("blackvue", dashcam.settings());

    await().until(() -> api.get("/devices/blackvue/sync").at("/state").equals("done"));
    assertThat(api.get("/recordings?device=blackvue&origin=device").items())
        .extracting(recording -> recording.get("sha256").asString())
        .containsExactlyElementsOf(
            Stream.concat(Gear.COPIED.stream(), Stream.of(Gear.HALF_COPIED))
                .map(name -> Listings.sha256(Gear.content(name)))
                .toList());
    assertThat(dashcam.received())
        .anyMatch(request -> request.contains(Gear.HALF_COPIED + " bytes="));
  }

  private void patternsPlay() {
    resume("bhaptics-player", gear.start("bhaptics-player").settings());
    for (String name : List.of("Knock", "Shot")) {
      assertThat(
              api.act("bhaptics-player", "play", "{'pattern':'" + name + "'}")
                  .at("/output/started"))
          .isEqualTo("true");
    }
  }
}
