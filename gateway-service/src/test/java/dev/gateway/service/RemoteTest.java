package dev.gateway.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gateway.async.Allowance;
import dev.gateway.device.DeviceError;
import dev.gateway.service.events.Journal;
import dev.gateway.service.support.Api;
import dev.gateway.service.support.ApiTest;
import dev.gateway.service.support.Cable;
import dev.gateway.service.support.GateDriver;
import dev.gateway.service.support.Gateway;
import dev.gateway.service.support.SocketClient;
import dev.gateway.service.support.SuitDriver;
import dev.gateway.service.web.Limits;
import dev.gateway.simulators.Fault;
import dev.gateway.simulators.Simulator;
import dev.gateway.simulators.nix.NixSimulator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The shared gateway mounts its own devices, through a cable that can be pulled. */
class RemoteTest extends ApiTest {
  private final String far = id + "-far";
  private final String start = api.get("/events?type=none").at("/cursor");
  private Cable cable;

  @BeforeEach
  void layCable() throws IOException {
    cable = new Cable(api.uri("/").getPort());
  }

  @AfterEach
  void removeCable() throws IOException {
    cable.close();
  }

  private Api.Reply define(String device, String target, String token) {
    return api.define(
        device,
        "remote",
        Map.of(
            "url",
            "http://127.0.0.1:" + cable.port(),
            "token",
            token,
            "device",
            target,
            "keepLive",
            true));
  }

  private String token(String scope) {
    return api.withToken("{'name':'mount','scopes':['%s'],'devices':['%s']}".formatted(scope, far))
        .token();
  }

  private void mount() {
    define(id, far, token("control")).expect(201);
    api.awaitState(id, "online");
  }

  private void cut() throws IOException {
    cable.unplug();
    api.awaitCode(id, "connection-lost");
  }

  private List<JsonNode> events(Api reader, String type) {
    return reader.all("/events?limit=1000&device=" + id + "&type=" + type + "&after=" + start);
  }

  private String later(String action, String input) {
    return api.act(id, action, input, "Prefer", "respond-async").expect(202).at("/id");
  }

  private void awaitAt(String path, String pointer, String json) {
    await()
        .untilAsserted(
            () -> assertThat(api.get(path).json().at(pointer)).isEqualTo(Api.json(json)));
  }

  @Test
  void aNixMeasuresAndRefusesThroughAMount() {
    NixSimulator nix = (NixSimulator) online(far, "nix", Map.of());
    mount();

    JsonNode there = api.get("/devices/" + far + "/description").json();
    JsonNode here = api.get("/devices/" + id + "/description").json();
    assertThat(there).isEqualTo(api.get("/drivers/nix").json());
    assertThat(here.get("id").asString()).isEqualTo("remote");
    for (String part : List.of("capabilities", "actions", "events")) {
      assertThat(here.get(part)).isEqualTo(there.get(part));
    }
    assertThat(api.get("/devices/" + id).json().get("properties"))
        .isEqualTo(api.get("/devices/" + far).json().get("properties"));
    assertThat(each(events(api, "device"), "/data/change")).containsExactly("added", "changed");

    String measurement = api.act(id, "measure", "{}").expect(200).at("/output/id");
    await()
        .untilAsserted(
            () ->
                assertThat(each(events(api, "measurement"), "/data/id"))
                    .containsExactly(measurement));
    nix.setCommandStatus(6);
    assertThat(
            api.act(id, "measure", "{}").expectProblem(422, "ambient-light").at("/command/status"))
        .isEqualTo("failed");
  }

  @Test
  void aCameraShowsItsPictureAndKeepsARunWithALiveCopy() throws IOException {
    Simulator camera = online(far, "blackvue-exam", Map.of());
    mount();
    byte[] jpeg = api.get("/devices/" + id + "/snapshot.jpg").expect(200).http().body();
    assertThat(ImageIO.read(new ByteArrayInputStream(jpeg))).isNotNull();

    cut();
    api.act(id, "start-recording", "{'label':'é'}").expectProblem(400, "invalid-input");
    String held = api.act(id, "start-recording", "{'label':'exam 1'}").expect(202).at("/id");
    cable.plugIn();
    api.awaitStatus(held, "succeeded");
    awaitAt("/runs?device=" + id, "/items/0/label", "'exam 1'");
    Supplier<byte[]> picture =
        () -> api.get("/devices/" + id + "/snapshot.jpg").expect(200).http().body();
    byte[] first = picture.get();
    await().until(() -> !Arrays.equals(picture.get(), first));

    // The camera takes the stop and drops, so the far outcome is unknown and it is tried again.
    camera.set(Fault.DROP_REPLY, true);
    String stop = later("stop-recording", "{}");
    api.awaitReason(id, "far-offline", start);
    camera.set(Fault.DROP_REPLY, false);
    api.awaitStatus(stop, "succeeded");
    awaitAt("/runs?device=" + id, "/items/0/state", "'stopped'");
    awaitAt("/recordings?device=" + id, "/items/0/origin", "'live'");
    assertThat(api.get("/devices/" + id + "/trace").text()).doesNotContain("Bearer ey");
  }

  @Test
  void eventsArriveOnceAndInOrderAcrossCutsAndANewToken() throws IOException {
    gadget(far);
    mount();
    List<String> expected = new ArrayList<>();
    for (int count : List.of(1101, 3, 200)) {
      api.act(far, "ticks", "{'count':5}").expect(200);
      cut();
      api.act(far, "ticks", "{'count':" + count + "}").expect(200);
      api.put("/devices/" + far + "/properties/level", String.valueOf(count % 7)).expect(200);
      if (count == 3) {
        define(id, far, token("control")).expect(200);
      }
      cable.plugIn();
      api.awaitState(id, "online");
      assertThat(api.get("/devices/" + id).at("/properties/level")).isEqualTo("" + count % 7);
      IntStream.concat(IntStream.rangeClosed(1, 5), IntStream.rangeClosed(1, count))
          .forEach(n -> expected.add("" + n));
    }
    api.put("/devices/" + id + "/properties/level", "9").expect(200);

    await()
        .untilAsserted(
            () ->
                assertThat(each(events(api, "property"), "/data/value"))
                    .containsExactly("2", "3", "4", "9"));
    assertThat(each(events(api, "tick"), "/data/number")).isEqualTo(expected);
    try (var client = new SocketClient(api)) {
      client.call("subscribe", "{'device':'" + id + "','type':'axis'}");
      api.act(id, "move", "{'count':1}").expect(200);
      assertThat(
              client
                  .awaitMessage(message -> message.has("params"))
                  .at("/params/data/number")
                  .asInt())
          .isOne();
    }
  }

  @Test
  void aPropertyThatTheFarDeviceForgetsIsAnnounced() {
    gadget(far);
    mount();
    api.put("/devices/" + id + "/properties/level", "3").expect(200);
    awaitAt("/devices/" + id, "/properties", "{'level':3}");
    int before = events(api, "device").size();

    api.define(far, "gadget", Map.of("key", "another")).expect(200);

    await().until(() -> events(api, "device").size() > before);
    assertThat(api.get("/devices/" + id).json().get("properties")).isEmpty();
  }

  @Test
  void aFarGapBecomesOneGapOfTheMount() {
    gadget(far);
    mount();
    bean(Journal.class).record(far, "gap", Map.of("reason", "overflow"), nothing -> {});
    api.act(id, "ticks", "{'count':1}").expect(200);
    await().until(() -> each(events(api, "tick"), "/type").contains("tick"));
    api.act(id, "ticks", "{'count':1}").expect(200);

    assertThat(events(api, "none"))
        .extracting(event -> event.get("data"))
        .containsExactly(Api.json("{'reason':'remote','cause':'overflow'}"));
    assertThat(api.get("/events?type=gap&device=" + far + "&after=" + start).items()).hasSize(1);
  }

  @Test
  void aLostReplyIsLookedUp() throws IOException {
    GateDriver.Gate gate = GateDriver.define(api, far);
    mount();
    String command = later("pass", "{}");
    await().until(() -> gate.entered.get() == 1);
    cut();
    gate.exit.tryEmitError(DeviceError.refused("jammed", "It is jammed"));
    awaitAt("/commands?device=" + far, "/items/0/status", "'failed'");
    api.act(id, "pass", "{}").expectProblem(503, "device-offline");
    cable.plugIn();

    api.awaitStatus(command, "failed");
    assertThat(api.get("/commands/" + command).at("/error/detail")).isEqualTo("It is jammed");
    assertThat(gate.entered).hasValue(1);
  }

  @Test
  void aLostReplyStaysUnknownIfTheFarGatewayIsTooBusyToLookItUp() throws IOException {
    GateDriver.Gate gate = GateDriver.define(api, far);
    mount();
    String command = later("pass", "{}");
    await().until(() -> gate.entered.get() == 1);
    Allowance room = bean(Limits.class).subscriptions();
    long taken = 0;
    try {
      while (room.take(1)) {
        taken++;
      }
      cut();
      gate.exit.tryEmitError(DeviceError.refused("jammed", "It is jammed"));
      // The mount held two. One is left for its next subscription, and none for the caller.
      await().until(() -> room.take(2));
      room.giveBack(1);
      taken++;
      cable.plugIn();

      api.awaitStatus(command, "unknown");
    } finally {
      room.giveBack(taken);
    }
    assertThat(api.get("/commands/" + command).at("/error/code"))
        .isEqualTo("too-many-subscriptions");
  }

  @Test
  void aLostReplyIsNotAskedOfARestoredGateway() throws IOException {
    GateDriver.Gate gate = GateDriver.define(api, far);
    mount();
    String command = later("pass", "{}");
    await().until(() -> gate.entered.get() == 1);
    cut();
    gate.exit.tryEmitError(DeviceError.refused("jammed", "It is jammed"));
    bean(Journal.class).record(far, "gap", Map.of("reason", "restored"), nothing -> {});
    awaitAt("/events?type=gap&device=" + far + "&after=" + start, "/items/0/type", "'gap'");
    cable.plugIn();

    api.awaitStatus(command, "unknown");
    assertThat(api.get("/commands/" + command).at("/error/code")).isEqualTo("far-history-lost");
  }

  @Test
  void aLostReplyIsNotAskedOfAnotherDevice() throws IOException {
    GateDriver.Gate gate = GateDriver.define(api, far);
    GateDriver.Gate other = GateDriver.define(api, id + "-other");
    mount();
    String command = later("pass", "{}");
    await().until(() -> gate.entered.get() == 1);
    cut();
    gate.exit.tryEmitError(DeviceError.refused("jammed", "It is jammed"));
    define(id, id + "-other", api.token()).expect(200);
    cable.plugIn();

    api.awaitStatus(command, "unknown");
    assertThat(api.get("/commands/" + command).at("/error/code")).isEqualTo("far-history-lost");
    assertThat(other.entered).hasValue(0);
  }

  @Test
  void aMountWithTheIdOfOneThatLeftTheConfigurationIsNew(@TempDir Path folder) {
    gadget(far);
    Map<String, Object> settings =
        Map.of("url", "http://127.0.0.1:" + cable.port(), "token", api.token(), "device", far);
    List<String> flags = new ArrayList<>(List.of("--gateway.devices.moved.driver=remote"));
    settings.forEach(
        (name, value) -> flags.add("--gateway.devices.moved.settings." + name + "=" + value));
    try (Gateway near = Gateway.start(folder, flags.toArray(String[]::new))) {
      near.api().awaitState("moved", "online");
    }
    api.act(far, "ticks", "{'count':3}").expect(200);

    try (Gateway near = Gateway.start(folder)) {
      near.api().define("moved", "remote", settings).expect(201);
      near.api().awaitState("moved", "online");
      near.api().act("moved", "ticks", "{'count':1}").expect(200);

      await().untilAsserted(() -> assertThat(near.api().all("/events?type=tick")).hasSize(1));
    }
  }

  @Test
  void aFarTypeThatIsNoNameIsLeftOut() {
    gadget(far);
    mount();
    bean(Journal.class).record(far, "a/#", Map.of(), nothing -> {});
    api.act(id, "ticks", "{'count':1}").expect(200);
    await().until(() -> !events(api, "tick").isEmpty());

    assertThat(each(api.all("/events?limit=1000&device=" + id + "&after=" + start), "/type"))
        .contains("tick")
        .doesNotContain("a/#");
  }

  @Test
  void aFarTimeOutOrDropStaysUnknown() {
    gadget(far);
    mount();
    api.put("/devices/" + id + "/properties/level", "11").expectProblem(422, "too-high");
    assertThat(api.act(id, "hang", "{}").expectProblem(504, "device-timeout").at("/command/status"))
        .isEqualTo("unknown");

    GateDriver.Gate gate = GateDriver.define(api, id + "-gate");
    define(id, id + "-gate", api.token()).expect(200);
    api.awaitState(id, "online");
    gate.exit.tryEmitError(DeviceError.offline("fell-over", "It fell over"));
    assertThat(api.act(id, "pass", "{}").expectProblem(503, "device-offline").at("/command/status"))
        .isEqualTo("unknown");
    assertThat(gate.entered).hasValue(1);
  }

  @Test
  void anEndlessEffectEndsWithItsOwnCaller() {
    SuitDriver.define(api, far);
    mount();
    String play =
        "{'device':'"
            + id
            + "','action':'play','input':{'pattern':'rumble','repeats':0,'strategy':'pulled'}}";
    Supplier<Integer> playing =
        () -> api.act(far, "playing", "{}").json().at("/output/playbacks").size();
    try (var stays = new SocketClient(api)) {
      stays.call("invoke", play);
      try (var goes = new SocketClient(api)) {
        goes.call("invoke", play);
        assertThat(playing.get()).isEqualTo(2);
      }
      await().until(() -> playing.get() == 1);
    }
    await().until(() -> playing.get() == 0 && SuitDriver.motors(far).isSilent());
  }

  @Test
  void aUseOutlastsACutAndEndsWithItsCaller() throws IOException {
    GateDriver.define(api, far);
    mount();
    String inUse = "/properties/contextsInUse";
    try (var client = new SocketClient(api)) {
      client.call(
          "invoke", "{'device':'" + id + "','action':'use-context','input':{'context':'Lamp'}}");
      assertThat(api.act(id, "release-context", "{}").expect(200).json().at("/output/released"))
          .isEmpty();
      cut();
      awaitAt("/devices/" + far, inUse, "[]");
      cable.plugIn();
      awaitAt("/devices/" + far, inUse, "['Lamp']");
    }
    awaitAt("/devices/" + far, inUse, "[]");
  }

  @Test
  void aLimitedTokenGetsWhatItWouldGetThere() {
    api.define(far, "zones", Map.of()).expect(201);
    mount();
    Api red = api.withToken("{'name':'red','scopes':['admin'],'contexts':['Red']}");
    api.put("/devices/" + id + "/properties/blue", "1").expect(200);
    api.act(id, "say", "{'to':'blue'}").expect(200);
    red.act(id, "say", "{'to':'red'}").expect(200);

    red.act(id, "say", "{'to':'blue'}").expectProblem(403, "forbidden");
    red.get("/devices/" + id + "/snapshot.jpg").expect(403);
    red.delete("/devices/" + id).expect(403);
    await()
        .untilAsserted(
            () -> assertThat(each(events(red, "note"), "/data/to")).containsExactly("red"));
    assertThat(red.get("/devices/" + id).json().get("properties")).isEmpty();
  }

  @Test
  void theMountFollowsTheFarDeviceAndSaysWhyItIsAway() {
    define(id, far, token("control")).expect(201);
    assertThat(api.awaitCode(id, "far-unknown-device")).contains(far);
    gadget(far);
    api.awaitState(id, "online");
    api.post("/devices/" + far + "/release", "").expect(200);
    api.awaitCode(id, "far-released");
    String held = api.act(id, "ticks?queueFor=PT1M", "{'count':1}").expect(202).at("/id");

    Simulator camera = simulator("blackvue", Map.of());
    api.define(far, "blackvue", camera.settings()).expect(200);
    api.awaitStatus(held, "cancelled");
    api.awaitState(id, "online");
    assertThat(api.get("/devices/" + id).json().get("capabilities").toString())
        .contains("video")
        .doesNotContain("clips");
    api.act(id, "sync-clips", "{}").expectProblem(404, "unknown-action");
    api.define(far, "blackvue-exam", absentCamera()).expect(200);
    assertThat(api.awaitCode(id, "far-offline")).contains(far, "is offline");
  }

  private Map<String, Object> absentCamera() {
    Simulator camera = simulator("blackvue-exam", Map.of());
    camera.set(Fault.DROP, true);
    return camera.settings();
  }

  @Test
  void aBadTokenHasAClearReason() {
    gadget(far);
    define(id, far, "wrong").expect(201);
    api.awaitCode(id, "token-refused");
    define(id, far, api.withToken("{'name':'x','scopes':['control'],'devices':['other']}").token());
    assertThat(api.awaitCode(id, "token-too-narrow")).contains("not for the device " + far);
    define(id, far, token("read"));
    api.awaitState(id, "online");
    assertThat(api.act(id, "ticks", "{'count':1}").expectProblem(422, "token-too-narrow").text())
        .contains("control scope");
    define(id, far, api.withToken("{'name':'x','scopes':['read'],'expiresIn':'PT1S'}").token());
    assertThat(api.awaitCode(id, "token-refused")).contains("expired");
    define(id, far, "two words").expectProblem(400, "invalid-input");
  }

  @Test
  void aCircleOfMountsIsNamedAndAChainWorks() {
    define(id, id, api.token()).expect(201);
    api.awaitCode(id, "mounts-itself");
    define(far, id, api.token()).expect(201);
    define(id, far, api.token()).expect(200);
    api.awaitCode(id, "mounts-itself");
    api.awaitCode(far, "mounts-itself");

    gadget(id + "-end");
    define(far, id + "-end", api.token()).expect(200);
    api.awaitState(id, "online");
    api.put("/devices/" + id + "/properties/level", "4").expect(200);
    awaitAt("/devices/" + id, "/properties/level", "4");
  }
}
