package dev.gateway.device;

import dev.gateway.device.shape.Shape;
import dev.gateway.promise.Internal;
import java.util.Set;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Something that a device tells by itself. Its name is the event's {@code type}. */
public final class Event<T> implements Feature {
  private static final Set<String> CORE =
      Set.of("status", "property", "command", "device", "gap", "run", "scan", "discovery");

  private final String name;
  private final String description;
  private final Shape<T> shape;
  private final boolean telemetry;

  private Event(String name, String description, Shape<T> shape, boolean telemetry) {
    Names.requireKebab(name);
    if (CORE.contains(name)) {
      throw new IllegalArgumentException("the event type " + name + " belongs to the gateway");
    }
    this.name = name;
    this.description = description;
    this.shape = shape;
    this.telemetry = telemetry;
  }

  /** An event that goes into the journal. */
  public static <T extends Record> Event<T> of(String name, String description, Class<T> type) {
    return of(name, description, Shape.of(type));
  }

  /** For data whose schema says more than its record does. */
  public static <T extends Record> Event<T> of(String name, String description, Shape<T> shape) {
    return new Event<>(name, description, shape, false);
  }

  /** A high-rate reading: it has no id, skips the disk, and a slow client gets the latest only. */
  public static <T extends Record> Event<T> telemetry(
      String name, String description, Class<T> type) {
    return new Event<>(name, description, Shape.of(type), true);
  }

  /** For an event that is known only by its schema. */
  @Internal
  public static Event<JsonNode> described(
      String name, String description, ObjectNode schema, boolean telemetry) {
    return new Event<>(name, description, Shape.described(schema), telemetry);
  }

  /** Whether the gateway itself sends this type, so that no driver can. */
  @Internal
  public static boolean isCore(String type) {
    return CORE.contains(type);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  public Shape<T> shape() {
    return shape;
  }

  public boolean isTelemetry() {
    return telemetry;
  }
}
