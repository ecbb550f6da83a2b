package dev.gateway.service.compatibility;

import dev.gateway.device.shape.Json;
import dev.gateway.service.support.Api;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * What a release says of its API.
 *
 * @param drivers the items of {@code GET /drivers}. Only they tell which driver has an action, and
 *     which properties are read-only.
 */
record Spec(JsonNode openApi, JsonNode asyncApi, JsonNode drivers) {
  static Spec of(Release release) {
    return in(release.file(""), release.tree("drivers.json"));
  }

  static Spec current(Api api) {
    return in(Release.ROOT.resolve("api-spec"), Json.tree(api.all("/drivers?limit=1000")));
  }

  private static Spec in(Path folder, JsonNode drivers) {
    return new Spec(
        Release.read(folder.resolve("openapi.yaml")),
        Release.read(folder.resolve("asyncapi.yaml")),
        drivers);
  }

  /** Follows references. AsyncAPI's own components have other names than OpenAPI's. */
  JsonNode resolve(JsonNode node) {
    if (!node.has("$ref")) {
      return node;
    }
    String[] reference = node.get("$ref").asString().split("#", 2);
    JsonNode open = openApi.at(reference[1]);
    JsonNode async = reference[0].isEmpty() ? asyncApi.at(reference[1]) : Json.object().path("");
    if (open.isMissingNode() == async.isMissingNode()) {
      throw new IllegalArgumentException(node + " must be in exactly one of the two files");
    }
    return resolve(open.isMissingNode() ? async : open);
  }

  /** The forms that a schema allows, with no $ref, allOf, anyOf or oneOf at their top. */
  List<ObjectNode> forms(JsonNode schema) {
    ObjectNode own = schema instanceof ObjectNode all ? Json.object().setAll(all) : Json.object();
    own.remove(List.of("$ref", "allOf", "anyOf", "oneOf"));
    if (own.has("const")) {
      own.putArray("enum").add(own.remove("const"));
    }
    List<ObjectNode> forms = List.of(own);
    if (schema.has("$ref")) {
      forms = both(forms(resolve(schema)), forms);
    }
    for (JsonNode part : schema.path("allOf")) {
      forms = both(forms, forms(part));
    }
    for (String keyword : List.of("anyOf", "oneOf")) {
      if (schema.has(keyword)) {
        forms =
            both(
                forms,
                schema.get(keyword).valueStream().flatMap(it -> forms(it).stream()).toList());
      }
    }
    return forms;
  }

  private static List<ObjectNode> both(List<ObjectNode> these, List<ObjectNode> those) {
    List<ObjectNode> merged = new ArrayList<>();
    these.forEach(one -> those.forEach(other -> merged.add(merge(one, other))));
    return merged;
  }

  private static ObjectNode merge(ObjectNode one, ObjectNode other) {
    ObjectNode merged = Json.object().setAll(one).setAll(other);
    ArrayNode required = merged.putArray("required");
    ObjectNode members = merged.putObject("properties");
    for (ObjectNode part : List.of(one, other)) {
      part.path("required").forEach(required::add);
      for (var member : part.path("properties").properties()) {
        members
            .withObjectProperty(member.getKey())
            .withArrayProperty("allOf")
            .add(member.getValue());
      }
    }
    return merged;
  }
}
