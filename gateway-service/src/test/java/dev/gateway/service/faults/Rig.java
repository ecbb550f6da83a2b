package dev.gateway.service.faults;

import dev.gateway.service.support.Api;
import dev.gateway.service.support.Cable;
import dev.gateway.service.support.Gateway;
import dev.gateway.simulators.Simulator;
import dev.gateway.simulators.bhaptics.MotorSimulator;
import dev.gateway.simulators.blackvue.Dashcam;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** The devices of a run. They live in this JVM, so they outlast the gateway's process. */
final class Rig implements AutoCloseable {
  static final String CAR = "car";
  static final String FAR_CAR = "far-car";
  static final String AMP = "amp";
  static final String METER = "meter";
  static final String VEST = "vest";
  static final String VAN = "van";
  static final List<String> ALL = List.of(CAR, FAR_CAR, AMP, METER, VEST, VAN);

  /** Those that are reached through a {@link Cable}. */
  static final List<String> CABLED = List.of(CAR, FAR_CAR, AMP);

  private static final Map<String, String> DRIVERS =
      Map.of(
          CAR,
          "blackvue-exam",
          FAR_CAR,
          "blackvue-exam",
          AMP,
          "nad",
          METER,
          "cr30",
          VEST,
          "bhaptics",
          VAN,
          "blackvue");

  private final Map<String, Simulator> simulators = new HashMap<>();
  private final Map<String, Cable> cables = new HashMap<>();

  Rig(Path folder) throws IOException {
    String card = Files.createDirectory(folder.resolve("card")).toString();
    for (String id : ALL) {
      Map<String, String> options =
          switch (id) {
            case VAN -> Map.of("card", card);
            case CAR -> Map.of("fps", "5");
            default -> Map.of();
          };
      Simulator simulator = Gateway.simulate(DRIVERS.get(id), options);
      simulators.put(id, simulator);
      if (CABLED.contains(id)) {
        cables.put(id, new Cable((int) simulator.settings().get("port")));
      }
    }
  }

  String busFlag() {
    return "--gateway.dbus.address=" + device(VEST).bus().orElseThrow();
  }

  void define(Api api) {
    for (String id : ALL) {
      Map<String, Object> settings = new HashMap<>(device(id).settings());
      if (CABLED.contains(id)) {
        settings.put("port", cable(id).port());
      }
      api.define(id, DRIVERS.get(id), settings).expect(201);
    }
    awaitOnline(api);
  }

  void awaitOnline(Api api) {
    ALL.forEach(id -> api.awaitState(id, "online"));
  }

  Simulator device(String id) {
    return simulators.get(id);
  }

  Cable cable(String id) {
    return cables.get(id);
  }

  Dashcam van() {
    return (Dashcam) device(VAN);
  }

  /** The vest's motors that run; empty if none does. */
  String motors() {
    return ((MotorSimulator<?, ?>) device(VEST)).motors().running();
  }

  /** Puts an event clip of random bytes on the van's card, and gives its name. */
  String record(int number, int size) {
    String name =
        "%1$tY%1$tm%1$td_%1$tH%1$tM%1$tS_EF.mp4"
            .formatted(LocalDateTime.of(2025, 6, 2, 0, 0).plusMinutes(number));
    byte[] bytes = new byte[size];
    new Random(number).nextBytes(bytes);
    van().addFile(name, bytes);
    return name;
  }

  @Override
  public void close() throws IOException {
    for (Cable cable : cables.values()) {
      cable.close();
    }
    simulators.values().forEach(Simulator::close);
  }
}
