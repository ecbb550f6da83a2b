package dev.gateway.session;

import dev.gateway.device.Action;
import dev.gateway.device.Caller;
import dev.gateway.device.DeviceError;
import dev.gateway.device.DriverInfo;
import dev.gateway.device.Feature;
import dev.gateway.device.shape.InvalidInput;
import dev.gateway.device.shape.Json;
import java.util.List;
import java.util.stream.Collectors;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

/**
 * An action with an input that has been checked.
 *
 * @param json the input as it is stored and shown
 * @param value the input as the driver gets it
 */
public record Call(Action<?, ?> action, JsonNode json, Object value, Caller caller) {
  private static final RecentCalls RECENT = new RecentCalls();

  private Call(Action<?, ?> action, JsonNode json, Object value) {
    this(action, json, value, Caller.LASTING);
  }

  public Call from(Caller other) {
    return new Call(action, json, value, other);
  }

  /**
   * Checks a call of an action.
   *
   * @throws DeviceError if the driver has no such action
   * @throws InvalidInput if the input does not fit
   */
  public static Call action(DriverInfo<?> driver, String name, JsonNode input) {
    Action<?, ?> action = find(driver.actions(), "action", name);
    return action.isRealTime()
        ? RECENT.get(action, input, () -> check(action, input))
        : check(action, input);
  }

  private static Call check(Action<?, ?> action, JsonNode input) {
    JsonNode json = action.input().normalise(input);
    return new Call(action, json, action.input().readNormal(json));
  }

  /** A write of a property, checked in the same way. */
  public static Call property(DriverInfo<?> driver, String name, JsonNode value) {
    Action<?, ?> setter =
        find(driver.properties(), "property", name)
            .setter()
            .orElseThrow(
                () ->
                    new DeviceError(
                        DeviceError.Kind.WRONG_STATE,
                        "read-only-property",
                        "The property " + name + " cannot be set"));
    try {
      JsonNode normal = setter.input().normalise(value);
      requireWithin(setter.input().schema(), normal);
      JsonNode json = Json.object().put("name", name).set("value", normal);
      return new Call(setter, json, setter.input().readNormal(normal));
    } catch (InvalidInput e) {
      throw e.under(name);
    }
  }

  /** Only for a write: a device may report what it likes. */
  private static void requireWithin(JsonNode schema, JsonNode value) {
    JsonNode min = schema.path("minimum");
    JsonNode max = schema.path("maximum");
    if (value.isNumber()
        && min.isNumber()
        && max.isNumber()
        && (value.decimalValue().compareTo(min.decimalValue()) < 0
            || value.decimalValue().compareTo(max.decimalValue()) > 0)) {
      throw new InvalidInput("", "must be from " + min + " to " + max);
    }
  }

  /** The call that a stored command stands for. */
  static Call of(DriverInfo<?> driver, Command command) {
    JsonNode input = command.input();
    Call call =
        command.action().equals(Action.SET_PROPERTY)
            ? property(driver, input.path("name").asString(), input.path("value"))
            : action(driver, command.action(), input);
    return call.from(Caller.withToken(command.caller(), Mono.never()));
  }

  private static <F extends Feature> F find(List<F> features, String kind, String name) {
    for (F feature : features) {
      if (feature.name().equals(name)) {
        return feature;
      }
    }
    String known = features.stream().map(Feature::name).collect(Collectors.joining(", "));
    throw new DeviceError(
        DeviceError.Kind.NOT_FOUND,
        "unknown-" + kind,
        "This device has no "
            + kind
            + " "
            + name
            + "; it has "
            + (known.isEmpty() ? "none" : known));
  }
}
