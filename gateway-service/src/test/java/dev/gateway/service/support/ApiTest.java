package dev.gateway.service.support;

import dev.gateway.simulators.Fault;
import dev.gateway.simulators.Simulator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import tools.jackson.databind.JsonNode;

/** Tests that share one gateway. Each makes devices of its own, which are removed after it. */
public abstract class ApiTest {
  protected static final String DASHBOARD = "https://dash.example";

  private static final Gateway SHARED = start();
  private static final AtomicInteger DEVICES = new AtomicInteger();

  protected final Api api = SHARED.api();
  protected final String id = "device-" + DEVICES.incrementAndGet();

  private final List<Simulator> simulators = new ArrayList<>();

  private static Gateway start() {
    try {
      Path folder = Files.createTempDirectory(Path.of("target"), "gateway");
      Gateway.driverJar(
          folder,
          GadgetDriver.class.getName()
              + "\n"
              + SuitDriver.class.getName()
              + "\n"
              + ZonesDriver.class.getName()
              + "\n"
              + GateDriver.class.getName()
              + "\n"
              + SwatchDriver.class.getName(),
          null);
      return Gateway.start(
          folder,
          "--gateway.commands.queue-length=20",
          "--gateway.events.heartbeat=100ms",
          // So that a probe never meets a fault that is meant for a command.
          "--gateway.session.probe-interval=1h",
          "--gateway.cors.allowed-origins=" + DASHBOARD);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  protected Simulator simulator(String driver, Map<String, String> options) {
    Simulator simulator = Gateway.simulate(driver, options);
    simulators.add(simulator);
    return simulator;
  }

  protected Simulator online(String device, String driver, Map<String, String> options) {
    Simulator simulator = simulator(driver, options);
    api.define(device, driver, simulator.settings()).expect(201);
    api.awaitState(device, "online");
    return simulator;
  }

  protected Simulator dashcam() {
    return online(id, "blackvue-exam", Map.of());
  }

  protected Simulator absentDashcam() {
    Simulator camera = dashcam();
    camera.set(Fault.DROP, true);
    api.awaitState(id, "offline");
    return camera;
  }

  protected static <T> T bean(Class<T> type) {
    return SHARED.context().getBean(type);
  }

  protected static <T> Collection<T> beans(Class<T> type) {
    return SHARED.context().getBeansOfType(type).values();
  }

  protected void gadget(String device) {
    api.define(device, "gadget", Map.of()).expect(201);
    api.awaitState(device, "online");
  }

  /** See {@link SwatchDriver.Settings}. */
  protected void swatch(String device, String settings) {
    api.define(device, "swatch", Api.json(settings)).expect(201);
    api.awaitState(device, "online");
  }

  protected static List<String> each(List<JsonNode> items, String pointer) {
    return items.stream().map(item -> item.at(pointer).asString("")).toList();
  }

  @AfterEach
  void removeDevices() {
    each(api.get("/devices").items(), "/id")
        .forEach(device -> api.delete("/devices/" + device).expect(204));
    simulators.forEach(Simulator::close);
  }
}
