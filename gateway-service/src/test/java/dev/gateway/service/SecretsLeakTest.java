package dev.gateway.service;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gateway.device.shape.Json;
import dev.gateway.service.support.Api;
import dev.gateway.service.support.Gateway;
import dev.gateway.service.support.Mosquitto;
import dev.gateway.service.support.MqttClient;
import dev.gateway.service.support.SocketClient;
import dev.gateway.simulators.Fault;
import dev.gateway.simulators.Simulator;
import dev.gateway.simulators.SimulatorType;
import dev.gateway.simulators.ble.bluez.SimulatedBluez;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Plants secrets wherever a driver's schema has room for one, and searches all that comes out. */
@Tag("full")
class SecretsLeakTest {
  private static final List<String> LOGGERS = List.of("dev.gateway", "org.springframework");

  /** A driver's device, with settings that work. */
  private record Subject(
      String id, String driver, JsonNode schema, ObjectNode settings, Map<String, Object> inputs) {}

  private final Planter planter = new Planter();
  private final Map<String, StringBuilder> seen = new TreeMap<>();
  private final List<Simulator> simulators = new ArrayList<>();
  private final List<Subject> subjects = new ArrayList<>();
  private Api api;
  private SocketClient socket;

  @Test
  @Timeout(300)
  void noSecretComesOut(@TempDir Path folder) throws IOException {
    LoggingSystem logging = LoggingSystem.get(getClass().getClassLoader());
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    try (Mosquitto broker = new Mosquitto(folder.resolve("broker")).start();
        MqttClient consumer = new MqttClient(broker.port(), "#");
        Gateway gateway =
            Gateway.start(
                folder,
                "--gateway.dbus.address=" + SimulatedBluez.shared().address(),
                "--gateway.mqtt.url=tcp://127.0.0.1:" + broker.port(),
                "--gateway.mqtt.home-assistant.enabled=true",
                "--gateway.session.reply-timeout=2s",
                "--gateway.session.min-backoff=500ms",
                "--gateway.session.max-backoff=1s");
        SocketClient client = new SocketClient(gateway.api())) {
      api = gateway.api();
      socket = client;
      socket.call("subscribe", "{}");
      System.setOut(new PrintStream(log, true, UTF_8));
      System.setErr(System.out);
      LOGGERS.forEach(name -> logging.setLogLevel(name, LogLevel.DEBUG));

      exercise();

      note("events", api.all("/events?limit=1000"));
      note("commands", api.all("/commands?limit=1000"));
      note("WebSocket", socket.messages());
      api.define("last", "mjpeg", Map.of("url", "http://127.0.0.1:" + broker.port())).expect(201);
      await().until(() -> !consumer.texts(".*/last/events/device").isEmpty());
      consumer.on(".*").forEach(it -> note("MQTT", it + new String(it.getPayloadAsBytes(), UTF_8)));
      assertThat(planter.foundIn(backup())).as("the search can find them").isNotEmpty();
    } finally {
      LOGGERS.forEach(name -> logging.setLogLevel(name, null));
      System.setOut(out);
      System.setErr(err);
      simulators.forEach(Simulator::close);
    }
    note("log", log.toString(UTF_8));

    assertThat(seen.get("log")).contains("DEBUG");
    assertThat(seen.get("metrics")).contains("device=\"mjpeg-basic\"");
    assertThat(seen.get("WebSocket")).contains("login-refused");
    assertThat(seen.get("MQTT")).contains("login-refused");
    assertThat(seen.get("traces")).contains("Authorization: Basic ***", "token=***");
    assertThat(seen.get("events")).contains("login-refused", "connection-refused");
    List<String> leaks = new ArrayList<>();
    seen.forEach(
        (place, text) ->
            planter.foundIn(text.toString()).forEach(it -> leaks.add(place + ": " + it)));
    assertThat(leaks).isEmpty();
  }

  private void exercise() throws IOException {
    for (JsonNode driver : api.all("/drivers?")) {
      if (!Planter.places(driver.get("settings")).isEmpty()) {
        addSubjects(driver.get("id").asString(), driver.get("settings"));
      }
    }
    assertThat(subjects).extracting(Subject::driver).contains("rtsp", "nix", "ax-visio", "nad");

    round(it -> List.of(it.settings()), "online");
    subjects.forEach(this::sendInvalid);
    round(it -> planter.inUrls(it.schema(), it.settings()), "online|offline");
    round(it -> List.of(planter.wrong(it.schema(), it.settings())), "online|offline");
    round(it -> List.of(planter.inPaths(it.schema(), elsewhere(it))), "online|offline");
    round(it -> List.of(planter.withWifi(it.schema(), it.settings())), "online|offline");
    simulators.forEach(simulator -> simulator.set(Fault.GARBAGE, true));
    round(it -> planter.inUrls(it.schema(), it.settings()), "online|offline");
    // Finding that a BLE device has gone takes many seconds.
    List<Simulator> wired = simulators.stream().filter(it -> it.bus().isEmpty()).toList();
    wired.forEach(Simulator::close);
    simulators.removeAll(wired);
    round(it -> planter.inUrls(it.schema(), it.settings()), "online|offline");
    assertThat(planter.paths()).as("every place got a secret").containsAll(allPlaces());
  }

  /** A mount's far end is this gateway, which as a server would log the path that it is sent. */
  private ObjectNode elsewhere(Subject it) {
    Subject camera =
        subjects.stream().filter(each -> each.driver().equals("mjpeg")).findFirst().orElseThrow();
    return it.driver().equals("remote")
        ? it.settings().deepCopy().set("url", camera.settings().get("url"))
        : it.settings();
  }

  private List<String> allPlaces() {
    return subjects.stream().flatMap(it -> Planter.places(it.schema()).stream()).toList();
  }

  private void addSubjects(String driver, JsonNode schema) {
    if (driver.equals("remote")) {
      String token = api.post("/tokens", "{'name':'far','scopes':['control']}").at("/token");
      var settings = Map.of("url", api.base(), "token", token, "device", "mjpeg-basic");
      add(driver, driver, schema, settings, Map.of());
      return;
    }
    SimulatorType type =
        SimulatorType.all().stream().filter(it -> it.driver().equals(driver)).findFirst().get();
    boolean hasLogin = type.options().stream().anyMatch(option -> option.name().equals("auth"));
    for (String auth : hasLogin ? List.of("basic", "digest") : List.of("plain")) {
      Simulator simulator =
          type.start(hasLogin ? Map.of("auth", auth, "password", planter.next(driver)) : Map.of());
      simulators.add(simulator);
      add(driver + "-" + auth, driver, schema, simulator.settings(), type.sampleInputs());
    }
  }

  private void add(
      String id, String driver, JsonNode schema, Object settings, Map<String, Object> inputs) {
    subjects.add(new Subject(id, driver, schema, (ObjectNode) Json.tree(settings), inputs));
    planter.adopt(schema, Json.tree(settings));
  }

  /**
   * Gives each device the first settings that it takes, uses it, and reads all that tells of it.
   */
  private void round(Function<Subject, List<ObjectNode>> settings, String states) {
    for (Subject it : subjects) {
      note("replies", api.delete("/devices/" + it.id()).text());
      for (ObjectNode offer : settings.apply(it)) {
        Api.Reply reply = api.define(it.id(), it.driver(), offer);
        note("replies", reply.text());
        if (reply.status() == 201) {
          break;
        }
      }
      read("/devices/" + it.id()).expect(200);
    }
    subjects.stream()
        .map(
            it -> CompletableFuture.runAsync(() -> use(it, states), job -> new Thread(job).start()))
        .toList()
        .forEach(CompletableFuture::join);
    subjects.forEach(it -> socket.request("describe", "{'device':'" + it.id() + "'}"));
    subjects.forEach(it -> note("traces", api.get("/devices/" + it.id() + "/trace").text()));
    note("metrics", api.get("//actuator/prometheus").expect(200).text());
    List.of("/devices", "/runs", "//actuator/health", "//actuator")
        .forEach(path -> read(path).expect(200));
  }

  private void use(Subject it, String states) {
    String device = "/devices/" + it.id();
    await()
        .untilAsserted(
            () -> assertThat(read(device).at("/status/state")).as(it.id()).matches(states));
    boolean online = read(device).at("/status/state").equals("online");
    // A picture over RTSP costs a start of ffmpeg, and its login is in the probe too.
    if (!online || List.of("mjpeg", "remote", "blackvue-exam").contains(it.driver())) {
      read(device + "/snapshot.jpg");
    }
    JsonNode offer = read(device + "/description").json();
    offer
        .get("actions")
        .valueStream()
        .map(action -> action.get("name").asString())
        .filter(it.inputs()::containsKey)
        .limit(1)
        .forEach(
            action ->
                note(
                    "replies",
                    api.act(it.id(), action, Json.text(it.inputs().get(action))).text()));
  }

  private void sendInvalid(Subject it) {
    for (String settings : planter.invalid(it.schema(), it.settings())) {
      String body = "{\"driver\":\"%s\",\"settings\":%s}".formatted(it.driver(), settings);
      Api.Reply reply = api.send("PUT", "/devices/invalid", body.getBytes(UTF_8));
      note("problems", reply.expect(400).text());
    }
  }

  private Api.Reply read(String path) {
    Api.Reply reply = api.get(path);
    note("replies", reply.http().headers().map() + new String(reply.http().body(), ISO_8859_1));
    return reply;
  }

  private synchronized void note(String place, Object text) {
    seen.computeIfAbsent(place, first -> new StringBuilder()).append(text).append('\n');
  }

  private String backup() throws IOException {
    StringBuilder all = new StringBuilder();
    byte[] zip = api.get("/backup").expect(200).http().body();
    try (var files = new ZipInputStream(new ByteArrayInputStream(zip))) {
      while (files.getNextEntry() != null) {
        all.append(new String(files.readAllBytes(), ISO_8859_1));
      }
    }
    return all.toString();
  }
}
