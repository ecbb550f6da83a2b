package dev.gateway.service.faults;

import static dev.gateway.service.faults.Rig.ALL;
import static dev.gateway.service.faults.Rig.CAR;
import static dev.gateway.service.faults.Rig.FAR_CAR;
import static dev.gateway.service.faults.Rig.METER;
import static dev.gateway.service.faults.Rig.VAN;
import static dev.gateway.service.faults.Rig.VEST;
import static org.awaitility.Awaitility.await;

import dev.gateway.service.support.Api;
import dev.gateway.service.support.SocketClient;
import dev.gateway.service.support.StreamClient;
import dev.gateway.simulators.Fault;
import dev.gateway.simulators.Simulator;
import java.io.IOException;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** The soak's load. Every name is new, so whatever the gateway keeps by name would pile up. */
record Churn(Api api, Rig rig, Simulator camera) {
  void start(Crew crew) {
    crew.add("commands", 100, this::command);
    crew.add("refusals", 500, this::refusal);
    crew.add("SSE clients", 300, this::events);
    crew.add("WebSocket clients", 300, this::socket);
    crew.add("viewers", 500, this::viewer);
    crew.add("link drops", 1000, this::drop);
    crew.add("devices", 500, this::device);
    crew.add("haptics", 500, this::haptics);
    crew.add(
        "measurements", 500, number -> succeeds(METER, "measure", "{'name':'m" + number + "'}"));
    crew.add("syncs", 2000, this::sync);
    crew.add("runs", 5000, this::run);
    crew.add("tokens", 500, this::token);
    crew.add("scrapes", 5000, number -> api.get("//actuator/prometheus").status() == 200);
  }

  private boolean succeeds(String device, String action, String input, String... headers) {
    return api.act(device, action, input, headers).at("/status").equals("succeeded");
  }

  private boolean command(int number) {
    return number % 2 == 0
        ? succeeds(CAR, "set-label", "{'text':'L" + number + "'}", "Idempotency-Key", "k" + number)
        : api.put("/devices/amp/properties/volume", "-" + (30 + number % 20)).status() == 200;
  }

  private boolean refusal(int number) {
    api.act("nobody-" + number, "play", "").expect(404);
    api.act(CAR, "nothing-" + number, "").expect(404);
    api.get("/nowhere-" + number).expect(404);
    api.act(CAR, "set-label", "{").expect(400);
    api.as("wrong-" + number).get("/devices");
    return true;
  }

  private boolean events(int number) throws IOException {
    try (var stream = StreamClient.events(api, number % 10 == 0 ? "after=0&device=van" : "")) {
      stream.awaitMore(1);
    }
    return true;
  }

  private boolean socket(int number) {
    try (var socket = new SocketClient(api)) {
      socket.call("subscribe", "{}");
      socket.call("watch", "{'device':'car'}");
      socket.awaitMessage(JsonNode::isBinary);
      if (number % 2 == 0) {
        socket.sayGoodbye();
      }
    }
    return true;
  }

  /** One reads, and one beside it does not. */
  private boolean viewer(int number) throws IOException {
    try (var stalled = api.stalledGet("/devices/car/video.mjpeg", "*/*");
        var viewer = api.stalledGet("/devices/car/video.mjpeg?fps=5", "*/*")) {
      return viewer.getInputStream().readNBytes(30_000).length == 30_000 && stalled.isConnected();
    }
  }

  private boolean drop(int number) {
    String id = ALL.get(number % ALL.size());
    rig.device(id).set(Fault.DROP, true);
    api.awaitState(id, "offline");
    rig.device(id).set(Fault.DROP, false);
    api.awaitState(id, "online");
    return true;
  }

  private boolean device(int number) throws IOException {
    String id = "guest-" + number;
    api.define(id, "blackvue-exam", camera.settings()).expect(201);
    api.act(id, "set-label", "{'text':'G" + number + "'}").expect(200);
    try (var viewer = StreamClient.video(api, id, "")) {
      api.delete("/devices/" + id).expect(204);
      await().until(viewer::hasEnded);
    }
    return true;
  }

  private boolean haptics(int number) {
    try (var socket = new SocketClient(api)) {
      String endless =
          "{'device':'vest','action':'play','input':{'pattern':'rumble','repeats':0},'caller':'c%d'}";
      return socket.call("invoke", endless.formatted(number)).has("result")
          && succeeds(VEST, "play", "{'pattern':'hit','heading':" + number % 360 + "}");
    }
  }

  /** The card keeps its last few clips, as a camera that records in a loop does. */
  private boolean sync(int number) {
    rig.record(number, 100_000);
    List<String> clips = rig.van().clips();
    if (clips.size() > 5) {
      rig.van().remove(clips.get(0));
    }
    succeeds(VAN, "sync-clips", "");
    List<JsonNode> stored = api.get("/recordings?device=van&order=newest&limit=1").items();
    return !stored.isEmpty()
        && clips.contains(stored.get(0).get("name").asString())
        && api.get("/recordings/" + stored.get(0).get("id").asString() + "/content").status()
            == 200;
  }

  private boolean run(int number) {
    return succeeds(FAR_CAR, number % 2 == 0 ? "start-recording" : "stop-recording", "");
  }

  private boolean token(int number) throws IOException {
    var issued =
        api.post("/tokens", "{'name':'t" + number + "','scopes':['read'],'expiresIn':'P1D'}")
            .expect(201);
    try (var stream = StreamClient.events(api.as(issued.at("/token")), "")) {
      api.delete("/tokens/" + issued.at("/id")).expect(204);
      await().until(stream::hasEnded);
    }
    return true;
  }
}
