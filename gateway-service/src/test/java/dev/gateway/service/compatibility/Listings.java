package dev.gateway.service.compatibility;

import dev.gateway.device.shape.Json;
import dev.gateway.service.config.GatewayProperties;
import dev.gateway.simulators.Fault;
import dev.gateway.simulators.SimulatorType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.convert.DataSizeUnit;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.ReflectionUtils;

/** Lists of which a later release must have every line. */
final class Listings {
  private Listings() {}

  /** The gateway's settings with their types, and the simulators' flags. */
  static List<String> settings() {
    Stream<String> options =
        SimulatorType.all().stream()
            .flatMap(
                type ->
                    type.options().stream()
                        .map(option -> "simulate " + type.driver() + " --" + option.name()));
    Stream<String> faults =
        Stream.of(Fault.values()).map(it -> "simulate --fault=" + Json.name(it));
    return Stream.of(settings("gateway", GatewayProperties.class), options, faults)
        .flatMap(lines -> lines)
        .sorted()
        .toList();
  }

  private static Stream<String> settings(String prefix, Class<?> group) {
    List<String> lines = new ArrayList<>();
    for (var component : group.getRecordComponents()) {
      String name = prefix + "." + DataObjectPropertyName.toDashedForm(component.getName());
      Class<?> type = component.getType();
      if (type.isRecord()) {
        settings(name, type).forEach(lines::add);
      } else if (type.isEnum()) {
        Stream.of(type.getEnumConstants())
            .forEach(it -> lines.add(name + "=" + Json.name((Enum<?>) it)));
      } else {
        // The unit of a bare number is a part of its meaning.
        var field = ReflectionUtils.findField(group, component.getName());
        DurationUnit time = field.getAnnotation(DurationUnit.class);
        DataSizeUnit size = field.getAnnotation(DataSizeUnit.class);
        Object unit = time != null ? time.value().name() : size != null ? size.value() : null;
        lines.add(name + " " + type.getSimpleName() + (unit == null ? "" : " in " + unit));
      }
    }
    return lines.stream();
  }

  /** As sha256sum prints them. */
  static List<String> migrations() throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files =
        Files.list(Release.ROOT.resolve("gateway-service/src/main/resources/db/migration"))) {
      for (Path file : files.sorted().toList()) {
        lines.add(sha256(Files.readAllBytes(file)) + "  " + file.getFileName());
      }
    }
    return lines;
  }

  static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }
}
