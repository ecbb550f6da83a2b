package dev.gateway.service.compatibility;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.BooleanNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Finds what a later JSON Schema breaks. openapi-diff 2.1.7 does not serve: in an OpenAPI 3.1 file
 * it misses a changed type, and it passes over schemas that no route names, such as settings.
 */
final class SchemaDiff {
  enum Way {
    /** From a client: all that was taken must still be. */
    IN,
    /** To a client: all that was given must still be, with the same type. */
    OUT
  }

  private static final List<String> ANY =
      List.of("object", "array", "string", "number", "boolean", "null");
  private static final List<String> LOWER = List.of("minimum", "minLength", "minItems");
  private static final List<String> UPPER = List.of("maximum", "maxLength", "maxItems");

  /** Any change to another keyword counts as a break, so that a new one cannot slip past. */
  private static final Set<String> UNDERSTOOD =
      Set.of(
          ("type enum format pattern default properties required additionalProperties items "
                  + "minimum minLength minItems maximum maxLength maxItems title description examples deprecated")
              .split(" "));

  private final Spec before;
  private final Spec after;

  /** The breaks of each pair. One that is under way has none, so that a schema may hold itself. */
  private final Map<List<Object>, List<String>> known = new HashMap<>();

  SchemaDiff(Spec before, Spec after) {
    this.before = before;
    this.after = after;
  }

  List<String> breaks(String at, JsonNode old, JsonNode now, Way way) {
    if ((!old.isObject() && !now.isObject())
        || (old.equals(now) && old.findValue("$ref") == null)) {
      return List.of();
    }
    List<Object> pair = List.of(old, now, way);
    if (known.putIfAbsent(pair, List.of()) == null) {
      known.put(pair, formBreaks(before.forms(old), after.forms(now), way));
    }
    return known.get(pair).stream().map(rest -> at + rest).toList();
  }

  private List<String> formBreaks(List<ObjectNode> old, List<ObjectNode> now, Way way) {
    Set<String> oldTypes = types(old);
    Set<String> newTypes = types(now);
    if (!(way == Way.IN ? newTypes.containsAll(oldTypes) : oldTypes.containsAll(newTypes))) {
      return List.of(" was of the type " + oldTypes + " and is " + newTypes);
    }
    List<String> breaks = new ArrayList<>();
    for (ObjectNode form : withoutNull(old)) {
      // Each old form needs one new form that keeps it; the nearest explains a failure best.
      breaks.addAll(
          withoutNull(now).stream()
              .map(candidate -> compare(form, candidate, way))
              .min(Comparator.comparing(List::size))
              .orElse(List.of(" is always null")));
    }
    return breaks;
  }

  private static List<ObjectNode> withoutNull(List<ObjectNode> forms) {
    return forms.stream().filter(form -> !types(List.of(form)).equals(Set.of("null"))).toList();
  }

  private static Set<String> types(List<ObjectNode> forms) {
    return forms.stream()
        .map(form -> form.path("type"))
        .flatMap(
            type ->
                type.isMissingNode()
                    ? ANY.stream()
                    : type.isArray() ? texts(type).stream() : Stream.of(type.asString()))
        .flatMap(type -> type.equals("number") ? Stream.of(type, "integer") : Stream.of(type))
        .collect(toCollection(TreeSet::new));
  }

  private static List<String> texts(JsonNode list) {
    return list.valueStream().map(JsonNode::asString).toList();
  }

  private List<String> compare(ObjectNode old, ObjectNode now, Way way) {
    List<String> breaks = new ArrayList<>();
    Set<String> keywords = new TreeSet<>(old.propertyNames());
    keywords.addAll(now.propertyNames());
    for (String keyword : keywords) {
      JsonNode was = old.path(keyword);
      JsonNode is = now.path(keyword);
      if (!was.equals(is)
          && !(way == Way.IN ? stillTakes(keyword, was, is) : stillGives(keyword, was, is))) {
        breaks.add(" had the %s '%s' and has '%s'".formatted(keyword, was, is));
      }
    }
    for (var member : old.path("properties").properties()) {
      String place = "." + member.getKey();
      JsonNode kept = now.path("properties").get(member.getKey());
      breaks.addAll(
          kept == null ? List.of(place + " is gone") : breaks(place, member.getValue(), kept, way));
    }
    Set<String> changed = new TreeSet<>(texts((way == Way.IN ? now : old).path("required")));
    texts((way == Way.IN ? old : now).path("required")).forEach(changed::remove);
    changed.forEach(
        name -> breaks.add("." + name + (way == Way.IN ? " is required" : " may be absent")));
    breaks.addAll(breaks("[]", old.path("items"), now.path("items"), way));
    breaks.addAll(
        breaks(".*", old.path("additionalProperties"), now.path("additionalProperties"), way));
    return breaks;
  }

  private static boolean stillTakes(String keyword, JsonNode was, JsonNode is) {
    if (LOWER.contains(keyword) || UPPER.contains(keyword)) {
      return is.isMissingNode()
          || (!was.isMissingNode()
              && (LOWER.contains(keyword)
                  ? is.doubleValue() <= was.doubleValue()
                  : is.doubleValue() >= was.doubleValue()));
    }
    return switch (keyword) {
      case "enum" -> is.isMissingNode() || (was.isArray() && is.values().containsAll(was.values()));
      case "format", "pattern" -> is.isMissingNode();
      case "default" -> was.isMissingNode();
      case "additionalProperties" -> !is.equals(BooleanNode.FALSE);
      default -> UNDERSTOOD.contains(keyword);
    };
  }

  /** A reply may gain enum values. One that goes has most likely been renamed. */
  private static boolean stillGives(String keyword, JsonNode was, JsonNode is) {
    return switch (keyword) {
      case "enum" -> was.isMissingNode() || is.values().containsAll(was.values());
      case "format" -> was.isMissingNode();
      default -> UNDERSTOOD.contains(keyword);
    };
  }
}
