package dev.gateway.link.ble;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.device.Sighting;
import dev.gateway.device.shape.Json;
import dev.gateway.link.dbus.Values;
import dev.gateway.testing.fuzz.FuzzSuite;
import dev.gateway.testing.fuzz.Target;
import java.util.List;
import java.util.Map;

class BleFuzzTest implements FuzzSuite {
  @Override
  public List<Target> targets() {
    return List.of(Target.ofBytes("ble-advertisement", BleFuzzTest::read).seeds("CR30"));
  }

  /** BlueZ has parsed the packet, so the device chooses only the values. */
  private static void read(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    Sighting seen =
        Advertisement.of(
            new Values(
                Map.of(
                    "Name",
                    text,
                    "UUIDs",
                    List.of(text),
                    "RSSI",
                    -bytes.length,
                    "ManufacturerData",
                    new Values(Map.of("1", bytes)))));
    assertThat(Json.text(seen)).hasSizeLessThan(4096);
  }
}
