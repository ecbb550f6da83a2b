package dev.gateway.link.serial;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gateway.promise.Internal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists serial ports from sysfs and udev's links. No device node is opened. */
@Internal
public final class SerialPorts {
  /**
   * A port. The members from {@code vendorId} on are those of its USB device, if it has one.
   *
   * @param path what to put into a setting: the link in /dev/serial/by-id, or else the node
   * @param node the device node, such as /dev/ttyUSB0, which may differ after a replug
   */
  public record Port(
      String path,
      String node,
      @Nullable Integer vendorId,
      @Nullable Integer productId,
      @Nullable String manufacturer,
      @Nullable String product,
      @Nullable String serialNumber) {}

  /** The {@code type} of a UART slot that the kernel reserved and found no hardware for. */
  private static final String PORT_UNKNOWN = "0";

  private final Path root;

  /**
   * Lists nothing until asked.
   *
   * @param root the folder that holds {@code sys} and {@code dev}; {@code /} for this machine. The
   *     paths of the ports start with it.
   */
  public SerialPorts(Path root) {
    this.root = root.toAbsolutePath();
  }

  /**
   * The ports, sorted by node; none if there is no sysfs. Blocks, so keep it off event loops.
   *
   * @throws UncheckedIOException if sysfs is there and cannot be read
   */
  public List<Port> list() {
    try {
      Map<String, Path> links = linksByNode();
      List<Port> ports = new ArrayList<>();
      for (Path tty : children(root.resolve("sys/class/tty"))) {
        Path device = realPath(tty.resolve("device"));
        // Consoles and pseudo-terminals have no device.
        if (device != null && !PORT_UNKNOWN.equals(attribute(tty, "type"))) {
          // Sysfs writes a slash in a name as an exclamation mark.
          Path node = root.resolve("dev").resolve(tty.getFileName().toString().replace('!', '/'));
          ports.add(port(links.getOrDefault(node.getFileName().toString(), node), node, device));
        }
      }
      return List.copyOf(ports);
    } catch (IOException e) {
      throw new UncheckedIOException("The serial ports cannot be listed: " + e.getMessage(), e);
    }
  }

  /**
   * Loads the native code that opens ports, without opening one. It blocks.
   *
   * @throws dev.gateway.device.DeviceError if it cannot be loaded
   */
  public static void requireLibrary() {
    NativeLibrary.require();
  }

  private static Port port(Path path, Path node, Path device) {
    // The nearest USB device is the adapter; those above it are hubs.
    Path usb = device;
    while (usb != null && !Files.exists(usb.resolve("idVendor"))) {
      usb = usb.getParent();
    }
    return usb == null
        ? new Port(path.toString(), node.toString(), null, null, null, null, null)
        : new Port(
            path.toString(),
            node.toString(),
            id(attribute(usb, "idVendor")),
            id(attribute(usb, "idProduct")),
            attribute(usb, "manufacturer"),
            attribute(usb, "product"),
            attribute(usb, "serial"));
  }

  private Map<String, Path> linksByNode() throws IOException {
    Map<String, Path> links = new HashMap<>();
    for (Path link : children(root.resolve("dev/serial/by-id"))) {
      Path node = realPath(link);
      if (node != null && node.getFileName() != null) {
        links.putIfAbsent(node.getFileName().toString(), link);
      }
    }
    return links;
  }

  private static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    } catch (NoSuchFileException e) {
      return List.of();
    }
  }

  /** Null if it leads nowhere, which an adapter that is being unplugged does at any moment. */
  private static @Nullable Path realPath(Path link) {
    try {
      return link.toRealPath();
    } catch (IOException e) {
      return null;
    }
  }

  private static @Nullable String attribute(Path folder, String name) {
    try {
      String text = new String(Files.readAllBytes(folder.resolve(name)), UTF_8).strip();
      return text.isEmpty() ? null : text;
    } catch (IOException e) {
      return null;
    }
  }

  private static @Nullable Integer id(@Nullable String hex) {
    return hex != null && hex.matches("\\p{XDigit}{4}") ? Integer.valueOf(hex, 16) : null;
  }
}
