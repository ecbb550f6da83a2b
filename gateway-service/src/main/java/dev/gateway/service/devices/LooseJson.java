package dev.gateway.service.devices;

import dev.gateway.device.shape.InvalidInput;
import dev.gateway.device.shape.Json;
import dev.gateway.device.shape.Schemas;
import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Pattern;
import org.springframework.boot.convert.DurationStyle;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.BooleanNode;
import tools.jackson.databind.node.NullNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Turns what Spring reads from YAML, properties, flags and the environment into the JSON that a
 * schema asks for. There, names come in any case, values may all be text, and a list is a map with
 * numbered keys. What does not fit is left as it is, for validation to name.
 */
final class LooseJson {
  private static final Pattern UNSET_VARIABLE = Pattern.compile("\\$\\{[\\w.-]+}");

  private LooseJson() {}

  static JsonNode fit(JsonNode schema, JsonNode value) {
    String text = value.isString() ? value.asString().strip() : null;
    if (text != null && UNSET_VARIABLE.matcher(text).find()) {
      throw new InvalidInput("", "names a variable that is not set");
    }
    if ("".equals(text)) {
      return NullNode.getInstance();
    }
    return switch (Schemas.typeOf(schema)) {
      case "object" -> value.isObject() ? members(schema, value) : value;
      case "array" -> value.isObject() ? items(schema.path("items"), value) : value;
      case "integer", "number" ->
          text != null && text.matches("-?\\d{1,100}(\\.\\d{1,100})?") ? number(text) : value;
      case "boolean" ->
          text != null && text.matches("(?i)true|false")
              ? BooleanNode.valueOf(Boolean.parseBoolean(text))
              : value;
      case "string" -> string(schema, value);
      default -> value;
    };
  }

  private static JsonNode number(String text) {
    return Json.tree(new BigDecimal(text));
  }

  private static JsonNode string(JsonNode schema, JsonNode value) {
    if (schema.path("format").asString("").equals("duration")) {
      try {
        String text = value.asString("").strip();
        return Json.tree(DurationStyle.detectAndParse(text, ChronoUnit.SECONDS));
      } catch (IllegalArgumentException e) {
        return value;
      }
    }
    if (value.isNumber() || value.isBoolean()) {
      // YAML has already made 83 of 0123 and false of no, so the text that was meant is lost.
      throw new InvalidInput("", "must be in quotes, or YAML reads it as a number or as yes/no");
    }
    return value;
  }

  private static JsonNode members(JsonNode schema, JsonNode value) {
    JsonNode known = schema.path("properties");
    ObjectNode result = Json.object();
    for (var member : value.properties()) {
      String name =
          known.propertyNames().stream()
              .filter(each -> plain(each).equals(plain(member.getKey())))
              .findFirst()
              .orElse(member.getKey());
      // Of two spellings, the first comes from the source that takes precedence.
      if (!result.has(name)) {
        result.set(
            name,
            schema.has("properties")
                ? under(name, known.path(name), member.getValue())
                : member.getValue());
      }
    }
    return result;
  }

  private static JsonNode items(JsonNode schema, JsonNode value) {
    ArrayNode result = Json.MAPPER.createArrayNode();
    for (int i = 0; value.has(Integer.toString(i)); i++) {
      result.add(under("[" + i + "]", schema, value.get(Integer.toString(i))));
    }
    return result.size() == value.size() ? result : value;
  }

  private static JsonNode under(String name, JsonNode schema, JsonNode value) {
    try {
      return fit(schema, value);
    } catch (InvalidInput e) {
      throw e.under(name);
    }
  }

  private static String plain(String name) {
    return name.replaceAll("[-_]", "").toLowerCase(Locale.ROOT);
  }
}
