package dev.gateway.service.faults;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gateway.service.support.Api;
import dev.gateway.service.support.Cable;
import dev.gateway.simulators.Fault;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.Map;

/** Brings each fault about, waits for proof that it has struck, and takes it away again. */
record Injector(Box box, Rig rig, Crew crew, StreamAudit streams) {
  void strike(Step step) throws Exception {
    Thread.sleep(step.millis());
    try (var effect = new Effect(box.api(), rig, step.ending())) {
      switch (step.kind()) {
        case CUT -> link(step, Fault.DROP, effect);
        case LOST_REPLY -> link(step, Fault.DROP_REPLY, effect);
        case STALL -> link(step, Fault.STALL, effect);
        case GARBAGE -> link(step, Fault.GARBAGE, effect);
        case HALF_OPEN -> halfOpen(step, effect);
        case SLOW_CLIENTS -> slowClients(effect);
        case FULL_DISK -> fullDisk(effect);
        case CLOCK_STEP -> clockStep(step, effect);
        case KILL, KILL_ON_FULL_DISK -> kill(step);
      }
      Map<String, Integer> before = crew.progress();
      rig.awaitOnline(box.api());
      effect.awaitStill();
      // A clip takes long, so it is left to go on into the next fault.
      crew.awaitProgress(before, ClipAudit.CLIENT);
      // The first silence may have been only that of connecting.
      effect.awaitStill();
    }
  }

  private void link(Step step, Fault fault, Effect effect) throws IOException {
    Api api = box.api();
    if (fault == Fault.DROP && step.devices().contains(Rig.VAN)) {
      await("a download to cut")
          .until(
              () -> api.get("/devices/van/sync").json().at("/current/received").asInt(0),
              ClipAudit::isPartial);
    }
    for (String id : step.devices()) {
      // Noise inside a download cannot be noticed, as the camera gives no checksum.
      boolean reconnect = fault == Fault.GARBAGE && id.equals(Rig.VAN);
      rig.device(id).set(Fault.DROP, reconnect);
      rig.device(id).set(fault, true);
      rig.device(id).set(Fault.DROP, fault == Fault.DROP);
    }
    effect.end();
    for (String id : step.devices()) {
      // Noise may pass for the vest's battery level, and the van's running streams need no reply.
      if (!(fault == Fault.GARBAGE && id.equals(Rig.VEST))
          && !(fault == Fault.DROP_REPLY && id.equals(Rig.VAN))) {
        api.awaitState(id, "offline");
      }
    }
    step.devices().forEach(id -> rig.device(id).set(fault, false));
  }

  private void halfOpen(Step step, Effect effect) {
    for (String id : step.devices()) {
      Cable cable = rig.cable(id);
      await("an open connection to " + id)
          .pollDelay(Duration.ZERO)
          .until(
              () -> {
                cable.leaveHalfOpen();
                return cable.isHalfOpen();
              });
    }
    effect.end();
    await("the gateway to close the half-open connections")
        .until(() -> step.devices().stream().map(rig::cable).noneMatch(Cable::isHalfOpen));
  }

  private void slowClients(Effect effect) throws IOException {
    Api api = box.api();
    double skipped = skippedFrames(api);
    streams.setStalled(true);
    try (var viewer = api.stalledGet("/devices/car/video.mjpeg", "*/*");
        var events = api.stalledGet("/events?after=0", "text/event-stream");
        var unfinished = new Socket(InetAddress.getLoopbackAddress(), api.uri("").getPort())) {
      unfinished
          .getOutputStream()
          .write("POST /api/v1/devices/car/actions/set-label HTTP/1.1\r\nHo".getBytes(US_ASCII));
      await("the stalled viewer to miss frames").until(() -> skippedFrames(api) > skipped);
      effect.end();
      effect.awaitStill();
      crew.awaitProgress(crew.progress(), StreamAudit.SSE, ClipAudit.CLIENT);
      assertThat(viewer.getInputStream().available()).isPositive();
      assertThat(events.getInputStream().available()).isPositive();
    } finally {
      streams.setStalled(false);
    }
  }

  private static double skippedFrames(Api api) {
    double count = api.metric("gateway_video_skipped_total", Rig.CAR);
    return Double.isNaN(count) ? 0 : count;
  }

  private void fullDisk(Effect effect) throws IOException {
    awaitRefusal();
    effect.end();
    effect.awaitStill();
    makeRoom();
  }

  /** SQLite goes on for as long as its log has pages to use again. */
  private void awaitRefusal() throws IOException {
    Api api = box.api();
    await("a refusal for the full disk")
        .until(
            () -> {
              box.disk.fill();
              return api.post("/tokens", "{'name':'probe','scopes':['read']}");
            },
            reply -> reply.status() != 201)
        .expectProblem(503, "storage-unavailable");
    await("the health to be down").until(() -> api.get("//actuator/health").status() == 503);
    api.get("/commands?order=newest").expect(200);
    await("a picture").until(() -> api.get("/devices/car/snapshot.jpg").status() == 200);
  }

  private void makeRoom() throws IOException {
    box.disk.makeRoom();
    await("the health to be up").until(() -> box.api().get("//actuator/health").status() == 200);
  }

  private void clockStep(Step step, Effect effect) throws IOException {
    box.clock.set(step.years());
    box.clock.awaitSeenBy(box.api());
    effect.end();
  }

  private void kill(Step step) throws IOException, InterruptedException {
    boolean full = step.kind() == Step.Kind.KILL_ON_FULL_DISK;
    if (full) {
      awaitRefusal();
    }
    // Devices answer so fast that a kill would seldom meet a command in flight.
    step.devices().forEach(id -> rig.device(id).set(Fault.STALL, true));
    Thread.sleep(150);
    box.kill();
    step.devices().forEach(id -> rig.device(id).set(Fault.STALL, false));
    box.clock.set(step.years());
    box.start();
    box.clock.awaitSeenBy(box.api());
    if (full) {
      awaitRefusal();
      makeRoom();
    }
  }
}
