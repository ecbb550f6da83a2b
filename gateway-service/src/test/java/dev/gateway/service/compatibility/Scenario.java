package dev.gateway.service.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gateway.device.shape.Json;
import dev.gateway.service.support.Api;
import dev.gateway.service.support.MqttClient;
import dev.gateway.simulators.Fault;
import dev.gateway.simulators.Simulator;
import dev.gateway.simulators.SimulatorType;
import dev.gateway.simulators.blackvue.Dashcam;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Makes a gateway store some of everything, through its API alone. Each driver's device has the
 * driver's id. {@link StoredDataTest} relies on these names, so add to them and change none.
 */
final class Scenario {
  private final Gear gear;
  private final Map<String, Simulator> simulators = new HashMap<>();

  /** What the API does not tell a second time, and the ids of what was left unfinished. */
  final ObjectNode facts = Json.object();

  Scenario(Gear gear) {
    this.gear = gear;
  }

  /** Ends with every device released, so that opening the data dials nothing. */
  void fill(Api api, int broker) {
    tokens(api);
    devices(api);
    commands(api);
    colour(api);
    patterns(api);
    run(api);
    recordings(api);
    holds(api, broker);
    for (JsonNode device : api.get("/devices").items()) {
      api.post("/devices/" + device.get("id").asString() + "/release", "").expect(200);
    }
  }

  private void tokens(Api api) {
    ObjectNode tokens = facts.putObject("tokens").put("admin", api.token());
    Api parent =
        api.withToken("{'name':'Büro \\u0022A\\u0022','scopes':['admin'],'expiresIn':'P36500D'}");
    tokens.put(
        "child",
        parent.withToken("{'name':'child','scopes':['read'],'devices':['nad','nix']}").token());
    tokens.put(
        "mount",
        api.withToken("{'name':'mount','scopes':['control'],'devices':['blackvue-exam']}").token());
    tokens.put(
        "contexts",
        api.withToken(
                "{'name':'overlay','scopes':['read'],'devices':['ax-visio'],'contexts':['OpenAPIContextBLE']}")
            .token());
    Api.Reply revoked = api.post("/tokens", "{'name':'lost','scopes':['admin']}").expect(201);
    api.delete("/tokens/" + revoked.at("/id")).expect(204);
    facts.put("revokedToken", revoked.at("/token"));
  }

  private void devices(Api api) {
    for (SimulatorType type : SimulatorType.all()) {
      Simulator simulator = gear.start(type.driver());
      simulators.put(type.driver(), simulator);
      Map<String, Object> settings = new HashMap<>(simulator.settings());
      settings.putAll(type.demoSettings());
      Object spec = Map.of("driver", type.driver(), "name", type.demoName(), "settings", settings);
      api.send("PUT", "/devices/" + type.driver(), Json.MAPPER.writeValueAsBytes(spec)).expect(201);
      api.awaitState(type.driver(), "online");
    }
    String token = facts.at("/tokens/mount").asString();
    api.define(
            "remote",
            "remote",
            Map.of("url", api.base(), "token", token, "device", "blackvue-exam"))
        .expect(201);
    api.awaitState("remote", "online");
    // The simulated bus has no such interface, so it never gets as far as the URL.
    api.put(
            "/devices/on-wifi",
            """
            {'driver':'mjpeg','name':'Vrata, čćž 🚪','settings':{'url':'http://user:made-up@127.0.0.1:9/',
             'hardwareId':'02:00:00:00:00:01',
             'wifi':{'interface':'absent0','ssid':'Yard','passphrase':'made-up-passphrase'}}}
            """)
        .expect(201);
    api.awaitState("on-wifi", "offline");
  }

  private void commands(Api api) {
    facts.put(
        "keyedCommand",
        api.act("blackvue-exam", "set-label", "{'text':'A1'}", "Idempotency-Key", "key-1")
            .expect(200)
            .at("/id"));
    api.put("/devices/nad/properties/volume", "-35").expect(200);
    api.put("/devices/nad/properties/volume", "0").expect(422);
    api.put("/devices/bhaptics/properties/boost", "40").expect(200);
    api.act("ax-visio", "use-context", "{'context':'SystemContext'}").expect(200);
  }

  private static void colour(Api api) {
    api.post("/standards", "{'name':'Brand red','lab':{'l':48,'a':74,'b':-3},'tolerance':1.5}")
        .expect(201);
    api.act("nix", "measure", "{'name':'Sheet 12','standard':'brand-red'}").expect(200);
    String measured =
        api.act("cr30", "measure", "{'illuminant':'D65','observer':10}")
            .expect(200)
            .at("/output/id");
    api.put("/standards/orange", "{'measurement':'%s','formula':'cmc'}".formatted(measured))
        .expect(201);
    api.act("cr30", "measure", "{'standard':'orange'}").expect(200);
  }

  private static void patterns(Api api) {
    Api.Reply tact = api.get("/patterns/hit/file").expect(200);
    api.send("PUT", "/patterns/Knock", tact.http().body()).expect(201);
    api.put("/patterns/Rain", "{'tracks':[{'samples':[{'spatKeyframes':[]}]}]}").expect(201);
    api.post(
            "/patterns/import",
            "{'hapticMappings':[{'key':'Shot','tactFilePatterns':[{'tactFile':%s}]}]}"
                .formatted(tact.text()))
        .expect(200);
  }

  private static void run(Api api) {
    api.act("blackvue-exam", "start-recording", "{'label':'A12'}").expect(200);
    String first = api.get("/devices/blackvue-exam/snapshot.jpg").expect(200).text();
    await().until(() -> !api.get("/devices/blackvue-exam/snapshot.jpg").text().equals(first));
    api.act("blackvue-exam", "stop-recording", "").expect(200);
    await().until(() -> !api.get("/recordings?origin=live").items().isEmpty());
  }

  private void recordings(Api api) {
    api.act("blackvue", "sync-clips", "").expect(200);
    await().until(() -> api.get("/devices/blackvue/sync").at("/state").equals("done"));
    String upload =
        api.post("/recordings?device=blackvue&name=note.txt", "A note").expect(201).at("/id");
    api.post("/recordings/" + upload + "/protect", "").expect(200);

    Dashcam dashcam = (Dashcam) simulators.get("blackvue");
    Gear.record(dashcam, Gear.HALF_COPIED);
    dashcam.spoil(Gear.HALF_COPIED, Dashcam.Defect.HANGING);
    api.act("blackvue", "sync-clips", "{'types':['normal']}").expect(200);
    await()
        .until(
            () ->
                api.get("/devices/blackvue/sync").json().at("/current/received").asInt(0) >= 5000);
  }

  private void holds(Api api, int broker) {
    simulators.get("blackvue-exam").set(Fault.DROP, true);
    api.awaitState("blackvue-exam", "offline");
    String label = "/devices/blackvue-exam/actions/set-label?queueFor=P30D";
    api.delete("/commands/" + api.post(label, "{'text':'never'}").expect(202).at("/id"))
        .expect(200);

    String name = api.get("//actuator/health").at("/components/mqtt/details/name");
    try (var client = new MqttClient(broker)) {
      var message =
          MqttClient.message(
              "device-gateway/" + name + "/blackvue-exam/actions/set-label", "{'text':'held'}");
      message.userProperties().add("queueFor", "P30D").applyUserProperties();
      client.send(message.responseTopic("replies/held").correlationData(new byte[] {1, 2, 3}));
      JsonNode held =
          await()
              .until(() -> api.get("/commands?status=queued").items(), all -> !all.isEmpty())
              .get(0);
      facts.put("mqttName", name).set("heldCommand", held);
    }
  }

  /** Leaves an open run, its live file and a command in flight, as a power cut would find them. */
  void beBusy(Api api, Simulator camera, Path data) {
    api.awaitState("busy", "online");
    api.act("busy", "start-recording", "{'label':'B7'}").expect(200);
    await().until(() -> hasPicture(data.resolve("recordings/work")));
    camera.set(Fault.STALL, true);
    String sent =
        api.post(
                "/devices/busy/actions/set-label?queueFor=PT0S",
                "{'text':'B8'}",
                "Prefer",
                "respond-async")
            .expect(202)
            .at("/id");
    await().untilAsserted(() -> assertThat(camera.received()).contains("label B8"));
    facts
        .put("runningCommand", sent)
        .put("openRun", api.get("/runs?device=busy").at("/items/0/id"));
  }

  private static boolean hasPicture(Path work) throws Exception {
    try (Stream<Path> files = Files.walk(work)) {
      return files.anyMatch(
          file -> file.toString().contains("live") && file.toFile().length() > 20_000);
    }
  }
}
