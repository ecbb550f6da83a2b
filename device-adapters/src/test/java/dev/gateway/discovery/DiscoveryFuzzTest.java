package dev.gateway.discovery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.device.Driver;
import dev.gateway.device.DriverInfo;
import dev.gateway.device.Link;
import dev.gateway.device.Sighting;
import dev.gateway.device.shape.Json;
import dev.gateway.testing.fuzz.FuzzSuite;
import dev.gateway.testing.fuzz.Target;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;

class DiscoveryFuzzTest implements FuzzSuite {

  private static final InetAddress SENDER = InetAddress.getLoopbackAddress();
  private static final Suggestions SUGGESTIONS = suggestions();

  @Override
  public List<Target> targets() {
    return List.of(
        Target.ofBytes("lsdp", DiscoveryFuzzTest::lsdp)
            .hex(
                "06 4c534450 01"
                    + "24 41 06 020000000001 04 7f000002 01 0001 02 04 6e616d65 01 41 05 6d6f64656c 04 43333838"
                    + "0c 44 06 020000000001 01 0002"),
        Target.ofText("sightings", DiscoveryFuzzTest::sighting)
            .seeds(
                "NAD T787 (0A0B0C0D)|_telnet._tcp|port|23",
                "Den|_musc._tcp|model|C388",
                "TactSuitX40|0000ffe0-0000-1000-8000-00805f9b34fb|addressType|public",
                "Blackvue900X-0A0B0C||security|open")
            .words("Tactosy2_ TactGlove CR30 vendorId productId forceFeedback interface"));
  }

  private static Suggestions suggestions() {
    List<DriverInfo<?>> drivers = new ArrayList<>();
    for (Driver<?> driver : ServiceLoader.load(Driver.class)) {
      drivers.add(driver.info());
    }
    return new Suggestions(drivers);
  }

  private static void lsdp(byte[] datagram) {
    for (Scanner.Report report :
        new LsdpNodes(List.of(new Lan.Subnet(SENDER, 8))).hear(datagram, SENDER)) {
      if (report.sighting() != null) {
        assertThat(report.sighting().address()).startsWith("127.");
        suggest(report.sighting());
      }
    }
  }

  /** A name, a service, and a detail with its value, as each scanner might report them. */
  private static void sighting(String text) {
    String[] parts = (text + "|||").split("\\|", 5);
    for (Link link : Link.values()) {
      String address = link == Link.BLE ? "02:00:00:00:00:01" : "192.0.2.1";
      suggest(
          new Sighting(
              link, address, parts[0], null, null, List.of(parts[1]), Map.of(parts[2], parts[3])));
    }
    assertThat(HardwareIds.same(parts[0], parts[3]))
        .isEqualTo(HardwareIds.same(parts[3], parts[0]));
  }

  private static void suggest(Sighting seen) {
    Json.text(SUGGESTIONS.describe("id", List.of(SUGGESTIONS.identify(seen))));
  }
}
