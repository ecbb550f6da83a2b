package dev.gateway.device;

import dev.gateway.device.shape.Doc;
import dev.gateway.promise.Internal;
import dev.gateway.promise.Provided;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What one scanner learned of a device. All of it is the device's own word, cut to size. */
@Provided
public record Sighting(
    Link link,
    @Doc("A BLE address, a BSSID, an IP address or a path.") String address,
    @Doc("The advertised name or SSID.") @Nullable String name,
    @Doc("A MAC address or serial number.") @Nullable String hardwareId,
    @Doc("In dBm.") @Nullable Integer rssi,
    @Doc("Service UUIDs, the mDNS type or LSDP classes.") List<String> services,
    @Doc("Further facts, such as port, model or vendorId.") Map<String, String> details) {
  private static final int MAX_TEXT = 255;
  private static final int MAX_ITEMS = 32;

  public Sighting {
    name = name == null || name.isBlank() ? null : clip(name);
    hardwareId = hardwareId == null || hardwareId.isBlank() ? null : clip(hardwareId);
    services = services.stream().limit(MAX_ITEMS).map(Sighting::clip).toList();
    Map<String, String> kept = new TreeMap<>();
    details.entrySet().stream()
        .filter(detail -> !detail.getValue().isEmpty())
        .limit(MAX_ITEMS)
        .forEach(detail -> kept.put(clip(detail.getKey()), clip(detail.getValue())));
    details = Collections.unmodifiableMap(kept);
  }

  private static String clip(String text) {
    return text.codePointCount(0, text.length()) <= MAX_TEXT
        ? text
        : text.substring(0, text.offsetByCodePoints(0, MAX_TEXT));
  }

  /** Empty if there is none. */
  public String detail(String key) {
    return details.getOrDefault(key, "");
  }

  @Internal
  public Sighting withHardwareId(String id) {
    return new Sighting(link, address, name, id, rssi, services, details);
  }
}
