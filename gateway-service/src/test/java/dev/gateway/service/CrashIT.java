package dev.gateway.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gateway.service.support.Api;
import dev.gateway.service.support.Gateway;
import dev.gateway.service.support.GatewayProcess;
import dev.gateway.service.support.SocketClient;
import dev.gateway.service.support.StreamClient;
import dev.gateway.simulators.Fault;
import dev.gateway.simulators.Simulator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The real process, ended as a power cut or an operator would end it. ChaosIT does so under load.
 */
class CrashIT {
  @TempDir Path folder;

  private final Simulator camera = Gateway.simulate("blackvue-exam", Map.of());

  @AfterEach
  void stopTheCamera() {
    camera.close();
  }

  @Test
  void aCommandInFlightAtTheKillIsSentAgainOnlyIfHeldAndRepeatable() throws IOException {
    try (var other = Gateway.simulate("blackvue-exam", Map.of())) {
      String held;
      String once;
      try (var process = GatewayProcess.start(folder, "--gateway.session.probe-interval=1h")) {
        Api api = process.api();
        held = inFlight(api, "held", camera, "PT10M");
        once = inFlight(api, "once", other, "PT0S");
        process.kill();
      }
      camera.set(Fault.STALL, false);
      other.set(Fault.STALL, false);

      try (var process = GatewayProcess.start(folder)) {
        Api api = process.api();
        api.awaitStatus(held, "succeeded");
        api.awaitStatus(once, "unknown");
        api.act("once", "stop-recording", "").expect(200);

        assertThat(api.get("/commands/" + held).at("/attempts")).isEqualTo("2");
        assertThat(Gateway.orders(other)).containsExactly("start", "stop");
      }
    }
  }

  private static String inFlight(Api api, String id, Simulator device, String hold) {
    api.define(id, "blackvue-exam", device.settings()).expect(201);
    api.awaitState(id, "online");
    device.set(Fault.STALL, true);
    String command =
        api.act(id, "start-recording?queueFor=" + hold, "", "Prefer", "respond-async")
            .expect(202)
            .at("/id");
    await().until(() -> device.received().contains("start"));
    return command;
  }

  @Test
  void aSecondGatewayIsRefusedAndTheFirstStopsCleanly() throws IOException {
    try (var first = GatewayProcess.start(folder)) {
      Api api = first.api();
      api.define("car", "blackvue-exam", camera.settings()).expect(201);
      try (var second = GatewayProcess.start(folder)) {
        assertThat(second.awaitExit()).isOne();
        assertThat(second.output())
            .contains("Another gateway is using the data folder")
            .doesNotContain("\tat ", "Exception");
      }

      try (var events = StreamClient.events(api, "");
          var video = StreamClient.video(api, "car", "");
          var socket = new SocketClient(api)) {
        socket.call("devices", "{}");
        first.stop();

        assertThat(socket.awaitCloseCode()).isEqualTo(1001);
        await().until(() -> events.hasEnded() && video.hasEnded());
        assertThat(first.output())
            .contains("Graceful shutdown complete")
            .doesNotContain("ERROR", "WARN");
      }
    }
  }
}
