package dev.gateway.service.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.device.shape.Json;
import dev.gateway.service.support.Api;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What the API said of a release's data, as a list of {@code {as, path, body}}. */
final class Replies {
  private static final String ALL = "?limit=1000";

  private Replies() {}

  static ArrayNode record(Api admin, JsonNode facts) {
    List<String> paths = new ArrayList<>();
    Stream.of(
            "/tokens",
            "/commands",
            "/events",
            "/measurements",
            "/standards",
            "/recordings",
            "/runs")
        .forEach(list -> paths.add(list + ALL));
    // The filters have columns of their own, and a client may keep a cursor.
    paths.add("/measurements?pass=false&standard=brand-red&name=sheet+12");
    paths.add("/measurements?after=" + admin.get("/measurements?limit=1").at("/next"));
    paths.add("/runs?label=A12");
    paths.add("/devices/blackvue/sync");
    ids(admin, "/devices").filter(path -> !path.endsWith("/busy")).forEach(paths::add);
    ids(admin, "/runs")
        .filter(path -> !path.endsWith(facts.get("openRun").asString()))
        .forEach(paths::add);
    for (JsonNode recording : admin.get("/recordings").items()) {
      String path = "/recordings/" + recording.get("id").asString();
      paths.add(path + "/content");
      if (recording.get("thumbnail").asBoolean()) {
        paths.add(path + "/thumbnail.jpg");
      }
      if (recording.get("track").asBoolean()) {
        paths.add(path + "/track.geojson");
      }
    }
    for (JsonNode pattern : admin.get("/patterns").items()) {
      if (!pattern.get("builtIn").asBoolean()) {
        String path = "/patterns/" + pattern.get("name").asString();
        paths.addAll(List.of(path, path + "/file"));
      }
    }
    ArrayNode replies = Json.MAPPER.createArrayNode();
    paths.forEach(path -> replies.add(ask(admin, facts, "admin", path)));
    for (String token : List.of("child", "contexts")) {
      Stream.of("/caller", "/commands" + ALL, "/events" + ALL)
          .forEach(path -> replies.add(ask(admin, facts, token, path)));
    }
    return replies;
  }

  private static Stream<String> ids(Api api, String list) {
    return api.get(list).items().stream().map(item -> list + "/" + item.get("id").asString());
  }

  private static ObjectNode ask(Api api, JsonNode facts, String token, String path) {
    Api.Reply reply = api.as(facts.at("/tokens/" + token).asString()).get(path).expect(200);
    JsonNode body =
        path.matches(".*/(content|file|thumbnail.jpg)")
            ? Json.object().put("sha256", Listings.sha256(reply.http().body()))
            : reply.json();
    if (body.has("items")) {
      assertThat(body.get("next").isNull()).as(path + " fits on a page").isTrue();
      ((ObjectNode) body).retain("items");
    }
    if (body.path("status") instanceof ObjectNode status) {
      // It begins again at each start.
      status.remove("since");
    }
    return Json.object().put("as", token).put("path", path).set("body", body);
  }

  /** Asks again. A reply may have gained members, and a page may have gained items at its end. */
  static List<String> losses(Api api, JsonNode facts, JsonNode replies) {
    Set<String> unfinished =
        Set.of(
            facts.at("/heldCommand/id").asString(),
            facts.get("runningCommand").asString(),
            facts.get("openRun").asString());
    List<String> losses = new ArrayList<>();
    for (JsonNode old : replies) {
      String token = old.get("as").asString();
      String at = old.get("path").asString() + " as " + token + ": ";
      JsonNode was = old.get("body");
      JsonNode is = ask(api, facts, token, old.get("path").asString()).get("body");
      if (!was.has("items")) {
        compare(at, was, is, losses);
      }
      for (int i = 0; i < was.path("items").size(); i++) {
        ObjectNode item = (ObjectNode) was.get("items").get(i).deepCopy();
        if (unfinished.contains(item.get("id").asString())) {
          item.retain(
              "id", "device", "action", "input", "caller", "createdAt", "label", "startedAt");
        }
        compare(at + "items[" + i + "]", item, is.get("items").path(i), losses);
      }
    }
    return losses;
  }

  private static void compare(String at, JsonNode was, JsonNode is, List<String> losses) {
    if (was.isObject() && is.isObject()) {
      was.forEachEntry((name, value) -> compare(at + "." + name, value, is.path(name), losses));
    } else if (was.isArray() && is.isArray() && (was.size() == is.size() || mayGrow(at))) {
      for (int i = 0; i < was.size(); i++) {
        compare(at + "[" + i + "]", was.get(i), is.path(i), losses);
      }
    } else if (!was.equals(is) && !isNear(was, is)) {
      losses.add(at + " was " + was + " and is " + is);
    }
  }

  private static boolean mayGrow(String at) {
    return at.endsWith(".capabilities");
  }

  /** Colours are worked out at each reading, and the last bits depend on the processor. */
  private static boolean isNear(JsonNode was, JsonNode is) {
    return was.isFloatingPointNumber()
        && is.isNumber()
        && Math.abs(was.doubleValue() - is.doubleValue()) < 1e-9;
  }
}
