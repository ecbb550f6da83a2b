package dev.gateway.service.websocket;

import dev.gateway.device.shape.Default;
import dev.gateway.device.shape.InvalidInput;
import dev.gateway.service.web.Page;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The parameters of each method. */
final class Params {
  private static final int MAX_NAME_CHARS = 100_000;

  private Params() {}

  /** The device and the type are each one name or a list of names. */
  record Subscribe(@Nullable JsonNode device, @Nullable JsonNode type, @Nullable JsonNode after) {}

  record Unsubscribe(@Nullable Integer subscription) {}

  record Invoke(
      String device,
      String action,
      @Nullable JsonNode input,
      @Nullable Duration queueFor,
      @Nullable String idempotencyKey,
      @Default("false") boolean async,
      @Nullable String caller) {
    Invoke {
      checkCaller(caller);
    }
  }

  record Leave(String caller) {}

  record Describe(String device) {}

  record Cursor(int subscription) {}

  record SetProperty(
      String device,
      String name,
      JsonNode value,
      @Nullable Duration queueFor,
      @Nullable String idempotencyKey,
      @Default("false") boolean async,
      @Nullable String caller) {
    SetProperty {
      checkCaller(caller);
    }
  }

  record ListDevices(@Nullable Integer limit, @Nullable String after) {}

  record Watch(String device, @Nullable Double fps) {}

  record Unwatch(@Nullable String device) {}

  /** Not an annotation, which would send every command through the validator once more. */
  private static void checkCaller(@Nullable String caller) {
    if (caller != null && (caller.isEmpty() || caller.length() > 100)) {
      throw new InvalidInput("caller", "must have 1 to 100 characters");
    }
  }

  static List<String> names(String field, @Nullable JsonNode value) {
    if (value == null || value.isNull()) {
      return List.of();
    }
    List<JsonNode> items = value.isArray() ? List.copyOf(value.values()) : List.of(value);
    if (!items.stream().allMatch(JsonNode::isString)) {
      throw new InvalidInput(field, "must be a name or a list of names");
    }
    if (items.stream().mapToLong(item -> item.asString().length() + 1L).sum() > MAX_NAME_CHARS) {
      throw new InvalidInput(field, "must have at most " + MAX_NAME_CHARS + " characters in all");
    }
    return items.stream().flatMap(item -> Stream.of(item.asString().split(","))).toList();
  }

  /** An event's id, as the number that it is or as the text of a page's cursor. */
  static @Nullable Long cursor(@Nullable JsonNode value) {
    return value == null || value.isNull() ? null : Page.position("after", value.asString("?"));
  }
}
