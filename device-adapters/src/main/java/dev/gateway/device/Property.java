package dev.gateway.device;

import dev.gateway.device.shape.Shape;
import dev.gateway.promise.Internal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A value that a device has. Changes become {@code property} events. */
public final class Property<T> implements Feature {
  private final String name;
  private final String description;
  private final Shape<T> shape;
  private final @Nullable Action<T, None> setter;

  private Property(
      String name, String description, Shape<T> shape, @Nullable Action<T, None> setter) {
    Names.requireMember(name);
    this.name = name;
    this.description = description;
    this.shape = shape;
    this.setter = setter;
  }

  public static <T> Property<T> of(String name, String description, Class<T> type) {
    return new Property<>(name, description, Shape.of(type), null);
  }

  /** A number's limits. A write outside them is refused before it reaches the driver. */
  public Property<T> between(long min, long max) {
    var bounded = new Property<>(name, description, shape.between(min, max), null);
    return setter == null ? bounded : bounded.writable();
  }

  /** For a property that is known only by its schema. */
  @Internal
  public static Property<JsonNode> described(String name, String description, ObjectNode schema) {
    return new Property<>(name, description, Shape.described(schema), null);
  }

  /** Clients may set it. A write names the whole value, so it is repeatable. */
  public Property<T> writable() {
    var action = new Action<>(Action.SET_PROPERTY, description, shape, Shape.of(None.class));
    return new Property<>(name, description, shape, action.repeatable());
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

  /** The action that writes it; empty if it is read-only. */
  @Internal
  public Optional<Action<T, None>> setter() {
    return Optional.ofNullable(setter);
  }
}
