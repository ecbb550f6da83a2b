package dev.gateway.service.compatibility;

import dev.gateway.service.support.Gateway;
import dev.gateway.simulators.Simulator;
import dev.gateway.simulators.blackvue.Dashcam;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** The simulators that fill a release's data, and those that later take their place. */
final class Gear implements AutoCloseable {
  static final List<String> COPIED = List.of("20250602_081500_NF.mp4", "20250602_081600_EF.mp4");
  static final String HALF_COPIED = "20250602_081700_NF.mp4";

  private final List<Simulator> running = new ArrayList<>();

  /** Some drivers get the options that give them a secret, or keep the files small. */
  Simulator start(String driver) {
    Map<String, String> options =
        switch (driver) {
          case "mjpeg" -> Map.of("auth", "basic", "password", "made-up-password");
          case "blackvue-exam" -> Map.of("fps", "1");
          default -> Map.of();
        };
    Simulator simulator = Gateway.simulate(driver, options);
    running.add(simulator);
    if (simulator instanceof Dashcam dashcam) {
      dashcam.clips().forEach(dashcam::remove);
      COPIED.forEach(name -> record(dashcam, name));
    }
    return simulator;
  }

  /** With its thumbnail and track. */
  static void record(Dashcam dashcam, String name) {
    dashcam.addClip(name);
    dashcam.addFile(name, content(name));
  }

  /** The same in every release, since the JDK specifies this generator. */
  static byte[] content(String name) {
    byte[] bytes = new byte[12_000];
    new Random(name.hashCode()).nextBytes(bytes);
    return bytes;
  }

  /** The flags for {@code busy}. It is declared, so the data holds no address to dial. */
  static List<String> declare(Simulator examCamera) {
    List<String> flags = new ArrayList<>();
    flags.add("--gateway.devices.busy.driver=blackvue-exam");
    flags.add("--gateway.devices.busy.settings.keepLive=true");
    for (String name : List.of("host", "port", "liveUrl")) {
      flags.add("--gateway.devices.busy.settings." + name + "=" + examCamera.settings().get(name));
    }
    return flags;
  }

  @Override
  public void close() {
    running.forEach(Simulator::close);
  }
}
