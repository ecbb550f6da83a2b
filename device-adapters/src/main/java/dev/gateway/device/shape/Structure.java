package dev.gateway.device.shape;

import java.util.TreeSet;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.BooleanNode;
import tools.jackson.databind.node.ObjectNode;

/** Checks members and JSON types against a schema, and fills in defaults. */
final class Structure {
  static final String TIME_RULE = "must be an ISO 8601 time such as 2030-01-31T12:00:00Z";

  private Structure() {}

  /** Gives a copy of the value with defaults added and null members left out. */
  static JsonNode conform(JsonNode declared, JsonNode value, String path) {
    JsonNode schema = Schemas.unwrap(declared);
    String type = Schemas.typeOf(schema);
    boolean fits =
        switch (type) {
          case "object" -> value.isObject();
          case "array" -> value.isArray();
          case "string" -> value.isString();
          case "boolean" -> value.isBoolean();
          case "integer" -> value.isNumber() && value.canConvertToExactIntegral();
          case "number" -> value.isIntegralNumber() || finite(value);
          default -> true;
        };
    if (!fits) {
      throw new InvalidInput(path, "must be " + phrase(type) + ", not " + phrase(value));
    }
    if (schema.has("enum") && !schema.get("enum").values().contains(value)) {
      throw new InvalidInput(path, "must be one of " + schema.get("enum"));
    }
    if (value.isString() && schema.has("format")) {
      requireExact(schema.get("format").asString(), value.asString(), path);
    }
    return switch (type) {
      case "object" -> members(schema, value, path);
      case "array" -> items(schema.path("items"), value, path);
      default -> value;
    };
  }

  /**
   * Jackson would trim such text, read an empty one as null and digits as a time. What is stored
   * and masked would then differ from what is used.
   */
  private static void requireExact(String format, String text, String path) {
    if (text.isEmpty() || !text.equals(text.trim())) {
      throw new InvalidInput(path, "must not be empty, or start or end with white space");
    }
    if (format.equals("date-time") && !text.contains(":")) {
      throw new InvalidInput(path, TIME_RULE);
    }
  }

  private static JsonNode members(JsonNode schema, JsonNode value, String path) {
    JsonNode known = schema.path("properties");
    JsonNode others = schema.path("additionalProperties");
    ObjectNode result = Json.object();
    for (var member : value.properties()) {
      String name = member.getKey();
      String at = InvalidInput.join(path, name);
      if (known.has(name)) {
        if (!member.getValue().isNull()) {
          result.set(name, conform(known.get(name), member.getValue(), at));
        }
      } else if (others.equals(BooleanNode.FALSE)) {
        String names = String.join(", ", known.propertyNames());
        throw new InvalidInput(
            at, "is unknown; " + (names.isEmpty() ? "none is taken here" : "known are " + names));
      } else {
        result.set(name, conform(others, member.getValue(), at));
      }
    }
    for (var member : known.properties()) {
      if (!result.has(member.getKey()) && member.getValue().has("default")) {
        result.set(member.getKey(), member.getValue().get("default").deepCopy());
      }
    }
    for (JsonNode name : schema.path("required")) {
      if (!result.has(name.asString())) {
        throw new InvalidInput(InvalidInput.join(path, name.asString()), "is required");
      }
    }
    return result;
  }

  /** Gives a copy with its members sorted, and without those that equal their defaults. */
  static JsonNode essence(JsonNode declared, JsonNode value) {
    JsonNode schema = Schemas.unwrap(declared);
    if (value.isArray()) {
      ArrayNode items = Json.MAPPER.createArrayNode();
      value.forEach(item -> items.add(essence(schema.path("items"), item)));
      return items;
    }
    if (!value.isObject()) {
      return value;
    }
    ObjectNode members = Json.object();
    for (String name : new TreeSet<>(value.propertyNames())) {
      JsonNode member = schema.path("properties").path(name);
      JsonNode rest = essence(member, value.get(name));
      if (!rest.equals(essence(member, member.path("default")))) {
        members.set(name, rest);
      }
    }
    return members;
  }

  private static JsonNode items(JsonNode schema, JsonNode value, String path) {
    ArrayNode result = Json.MAPPER.createArrayNode();
    for (JsonNode item : value) {
      result.add(conform(schema, item, path + "[" + result.size() + "]"));
    }
    return result;
  }

  private static boolean finite(JsonNode value) {
    return value.isFloatingPointNumber() && Double.isFinite(value.doubleValue());
  }

  private static String phrase(String type) {
    return switch (type) {
      case "object" -> "an object";
      case "array" -> "a list";
      case "string" -> "text";
      case "boolean" -> "true or false";
      case "integer" -> "a whole number";
      default -> "a number";
    };
  }

  /** Text is not quoted back, since it may be a secret. */
  private static String phrase(JsonNode value) {
    return switch (value.getNodeType()) {
      case OBJECT -> "an object";
      case ARRAY -> "a list";
      case STRING -> "text";
      case MISSING -> "empty";
      case NUMBER -> "a number" + (value.isIntegralNumber() ? "" : " like " + value);
      default -> value.toString();
    };
  }
}
