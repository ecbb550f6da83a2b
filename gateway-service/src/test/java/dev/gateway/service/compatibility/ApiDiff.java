package dev.gateway.service.compatibility;

import static dev.gateway.service.compatibility.SchemaDiff.Way.IN;
import static dev.gateway.service.compatibility.SchemaDiff.Way.OUT;

import dev.gateway.device.shape.Json;
import dev.gateway.service.compatibility.SchemaDiff.Way;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Finds what a later API breaks for the clients of an earlier one. */
final class ApiDiff {
  private interface Check {
    void of(String at, JsonNode old, JsonNode now);
  }

  private final Spec before;
  private final Spec after;
  private final SchemaDiff schemas;
  private final List<String> breaks = new ArrayList<>();

  private ApiDiff(Spec before, Spec after) {
    this.before = before;
    this.after = after;
    this.schemas = new SchemaDiff(before, after);
  }

  static List<String> breaks(Spec before, Spec after) {
    ApiDiff diff = new ApiDiff(before, after);
    diff.openApi(before.openApi(), after.openApi());
    diff.each(
        "stream",
        before.asyncApi().get("operations"),
        after.asyncApi().get("operations"),
        diff::stream);
    diff.each("driver", by("id", before.drivers()), by("id", after.drivers()), diff::driver);
    return diff.breaks;
  }

  private void openApi(JsonNode old, JsonNode now) {
    each(
        "route",
        old.get("paths"),
        now.get("paths"),
        (at, was, is) -> each(at, was, is, this::operation));
    kept("the API", old, now, "security");
    each(
        "login",
        old.at("/components/securitySchemes"),
        now.at("/components/securitySchemes"),
        (at, was, is) -> same(at, was, is, "type", "scheme", "in", "name"));
    // Generated clients use these names. No route refers to settings, or to the data of events.
    each(
        "schema",
        old.at("/components/schemas"),
        now.at("/components/schemas"),
        (at, was, is) -> {
          if (at.endsWith("Settings") || at.endsWith("EventData")) {
            schema(at, was, is, at.endsWith("Settings") ? IN : OUT);
          }
        });
  }

  private void operation(String at, JsonNode old, JsonNode now) {
    same(at, old, now, "operationId");
    kept(at, old, now, "security");
    Function<JsonNode, String> place =
        it -> it.get("in").asString() + " " + it.get("name").asString();
    JsonNode oldParameters = by(place, old.path("parameters"));
    JsonNode newParameters = by(place, now.path("parameters"));
    each(
        at,
        oldParameters,
        newParameters,
        (name, was, is) -> schema(name, was.path("schema"), is.path("schema"), IN));
    newParameters.forEachEntry(
        (name, is) -> notNewlyRequired(at + " " + name, oldParameters.path(name), is));
    notNewlyRequired(at + " body", old.path("requestBody"), now.path("requestBody"));
    content(at + " body", old.path("requestBody"), now.path("requestBody"), IN);
    each(
        at,
        old.get("responses"),
        now.get("responses"),
        (status, was, is) -> content(status, was, is, OUT));
  }

  private void content(String at, JsonNode old, JsonNode now, Way way) {
    for (String part : List.of("content", "headers")) {
      each(
          at,
          before.resolve(old).path(part),
          after.resolve(now).path(part),
          (name, was, is) -> schema(name, was.path("schema"), is.path("schema"), way));
    }
  }

  /** A WebSocket method, an MQTT topic or the SSE stream. */
  private void stream(String at, JsonNode old, JsonNode now) {
    same(at, old, now, "action", "bindings");
    messages(at, old, now, old.get("action").asString().equals("receive") ? IN : OUT);
    messages(at + " reply", old.path("reply"), now.path("reply"), OUT);
  }

  private void messages(String at, JsonNode old, JsonNode now, Way way) {
    same(at, before.resolve(old.path("channel")), after.resolve(now.path("channel")), "address");
    each(
        at,
        messagesOf(before, old),
        messagesOf(after, now),
        (name, oldReference, newReference) -> {
          JsonNode was = before.resolve(oldReference);
          JsonNode is = after.resolve(newReference);
          same(name, was, is, "contentType");
          schema(name, was.path("payload"), is.path("payload"), way);
          schema(name + " headers", was.path("headers"), is.path("headers"), way);
        });
  }

  private static JsonNode messagesOf(Spec spec, JsonNode operation) {
    return operation.has("messages")
        ? by(it -> it.get("$ref").asString().replaceFirst(".*/", ""), operation.get("messages"))
        : spec.resolve(operation.path("channel")).path("messages");
  }

  private void driver(String at, JsonNode old, JsonNode now) {
    kept(at, old, now, "capabilities");
    kept(at, old, now, "contexts");
    schema(at + " settings", old.get("settings"), now.get("settings"), IN);
    features(
        at + " action",
        old.get("actions"),
        now.get("actions"),
        (name, was, is) -> {
          same(name, was, is, "repeatable", "realTime", "queueFor");
          schema(name + " input", was.get("input"), is.get("input"), IN);
          schema(name + " output", was.get("output"), is.get("output"), OUT);
        });
    features(
        at + " property",
        old.get("properties"),
        now.get("properties"),
        (name, was, is) -> {
          schema(name, was.get("schema"), is.get("schema"), OUT);
          if (was.get("writable").asBoolean()) {
            same(name, was, is, "writable");
            schema(name, was.get("schema"), is.get("schema"), IN);
          }
        });
    features(
        at + " event",
        old.get("events"),
        now.get("events"),
        (name, was, is) -> {
          same(name, was, is, "telemetry");
          schema(name, was.get("schema"), is.get("schema"), OUT);
        });
  }

  private void features(String at, JsonNode old, JsonNode now, Check check) {
    each(at, by("name", old), by("name", now), check);
  }

  /** Each old member must still be there, and pass the check. */
  private void each(String at, JsonNode old, JsonNode now, Check check) {
    old.forEachEntry(
        (name, was) -> {
          if (now.has(name)) {
            check.of(at + " " + name, was, now.get(name));
          } else {
            breaks.add(at + " " + name + " is gone");
          }
        });
  }

  private void kept(String at, JsonNode old, JsonNode now, String list) {
    old.path(list)
        .valueStream()
        .filter(item -> !now.path(list).values().contains(item))
        .forEach(item -> breaks.add(at + " has lost " + item + " from its " + list));
  }

  private void same(String at, JsonNode old, JsonNode now, String... members) {
    for (String name : members) {
      if (old.has(name) && !old.get(name).equals(now.get(name))) {
        breaks.add("%s had the %s %s and has %s".formatted(at, name, old.get(name), now.get(name)));
      }
    }
  }

  private void notNewlyRequired(String at, JsonNode old, JsonNode now) {
    if (now.path("required").asBoolean(false) && !old.path("required").asBoolean(false)) {
      breaks.add(at + " is required");
    }
  }

  private void schema(String at, JsonNode old, JsonNode now, Way way) {
    breaks.addAll(schemas.breaks(at, old, now, way));
  }

  private static JsonNode by(String member, JsonNode list) {
    return by(item -> item.get(member).asString(), list);
  }

  private static JsonNode by(Function<JsonNode, String> key, JsonNode list) {
    ObjectNode items = Json.object();
    list.forEach(item -> items.set(key.apply(item), item));
    return items;
  }
}
