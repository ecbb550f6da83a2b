package dev.gateway.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.gateway.service.support.Api;
import dev.gateway.service.support.ApiTest;
import dev.gateway.service.support.SocketClient;
import dev.gateway.service.support.StreamClient;
import java.net.http.WebSocketHandshakeException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletionException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.web.reactive.result.method.RequestMappingInfoHandlerMapping;
import tools.jackson.databind.JsonNode;

/**
 * Walks every route and WebSocket method that the running server has, with each kind of token that
 * must not get in. The weakest one that may then does, which shows that the resource was there.
 */
class AccessWalkTest extends ApiTest {
  private static final List<String> SCOPES = List.of("read", "control", "admin", "admin-token");

  /**
   * A route, the scope that it needs, what a token for another device gets, then a real path and a
   * body. "hidden" is a reply without this test's devices. Later rows remove what earlier ones use.
   */
  private static final String ROUTES =
      """
      GET /caller | read | hidden
      GET /drivers | read | hidden
      GET /drivers/{id} | read | hidden | /drivers/mjpeg
      GET /devices | read | hidden
      GET /devices/{id} | read | 403 | /devices/$van
      GET /devices/{id}/description | read | 403 | /devices/$van/description
      GET /devices/{id}/trace | admin | 403 | /devices/$van/trace
      GET /devices/{id}/snapshot.jpg | read | 403 | /devices/$van/snapshot.jpg
      GET /devices/{id}/video.mjpeg | read | 403 | /devices/$van/video.mjpeg
      GET /devices/{id}/clips | read | 403 | /devices/$van/clips
      GET /devices/{id}/clips/{name}/thumbnail.jpg | read | 403 | /devices/$van/clips/$clip/thumbnail.jpg
      GET /devices/{id}/sync | read | 403 | /devices/$van/sync
      DELETE /devices/{id}/sync | control | 403 | /devices/$van/sync
      POST /devices/{id}/actions/{action} | control | 403 | /devices/$toy/actions/ticks | {'count':1}
      PUT /devices/{id}/properties/{name} | control | 403 | /devices/$toy/properties/level | 1
      POST /devices/{id}/pairing | control | 403 | /devices/$toy/pairing | {'pin':'1'}
      GET /commands | read | hidden | /commands?order=newest
      GET /commands/{id} | read | 403 | /commands/$command
      DELETE /commands/{id} | control | 403 | /commands/$command
      POST /devices/{id}/resume | control | 403 | /devices/$toy/resume
      POST /devices/{id}/release | control | 403 | /devices/$toy/release
      GET /events | read | hidden | /events?after=$cursor
      GET /recordings | read | hidden
      GET /recordings/storage | read | 403
      POST /recordings | admin | 403 | /recordings?device=$van&name=note.txt | text
      GET /recordings/{id} | read | 403 | /recordings/$recording
      GET /recordings/{id}/content | read | 403 | /recordings/$recording/content
      GET /recordings/{id}/thumbnail.jpg | read | 403 | /recordings/$recording/thumbnail.jpg
      GET /recordings/{id}/track.gpx | read | 403 | /recordings/$recording/track.gpx
      GET /recordings/{id}/track.geojson | read | 403 | /recordings/$recording/track.geojson
      POST /recordings/{id}/protect | control | 403 | /recordings/$recording/protect
      POST /recordings/{id}/unprotect | admin | 403 | /recordings/$recording/unprotect
      DELETE /recordings/{id} | admin | 403 | /recordings/$recording
      GET /runs | read | hidden | /runs?order=newest
      GET /runs/{id} | read | 403 | /runs/$run
      GET /runs/{id}/export | read | 403 | /runs/$run/export
      DELETE /runs/{id} | admin | 403 | /runs/$run
      POST /standards | control | 403 | /standards | {'name':'Walk 1','lab':{'l':50,'a':0,'b':0}}
      PUT /standards/{id} | control | 403 | /standards/walk-1 | {'lab':{'l':51,'a':0,'b':0}}
      POST /standards/import | control | 403 | /standards/import?replace=true | name,L,a,b\\nWalk 1,52,0,0
      GET /standards | read | hidden
      GET /standards/{id} | read | hidden | /standards/walk-1
      GET /measurements | read | hidden | /measurements?order=newest
      GET /measurements/export | read | hidden | /measurements/export?format=csv&order=newest
      GET /measurements/{id} | read | 403 | /measurements/$measurement
      GET /measurements/{id}/comparison | read | 403 | /measurements/$measurement/comparison?standard=walk-1
      DELETE /measurements/{id} | admin | 403 | /measurements/$measurement
      DELETE /standards/{id} | control | 403 | /standards/walk-1
      POST /colour/difference | read | hidden | /colour/difference | {'standard':$lab,'sample':$lab}
      PUT /patterns/{name} | control | 403 | /patterns/walk | $pattern
      POST /patterns/import | control | 403 | /patterns/import | $config
      GET /patterns | read | hidden
      GET /patterns/{name} | read | hidden | /patterns/walk
      GET /patterns/{name}/file | read | hidden | /patterns/walk/file
      DELETE /patterns/{name} | control | 403 | /patterns/walk
      POST /discovery/scans | admin | 403 | /discovery/scans | {'links':['ble'],'duration':'PT1S'}
      GET /discovery/scans | read | 403
      GET /discovery/scans/{id} | read | 403 | /discovery/scans/$scan
      GET /discovery/scans/{id}/results | read | 403 | /discovery/scans/$scan/results
      DELETE /discovery/scans/{id} | admin | 403 | /discovery/scans/$scan
      POST /tokens | admin | 403 | /tokens | {'name':'x','scopes':['read'],'devices':['$van']}
      GET /tokens | admin | hidden | /tokens?limit=1000
      DELETE /tokens/{id} | admin | 404 | /tokens/$token
      GET /backup | admin-token | 403 | /backup?recordings=false
      GET //actuator | admin | 403
      GET //actuator/prometheus | read | 403
      PUT /devices/{id} | admin | 403 | /devices/$toy | {'driver':'gadget','settings':{}}
      DELETE /devices/{id} | admin | 403 | /devices/$toy
      """;

  /** The same for methods. "own" concerns only what the connection itself has opened. */
  private static final String METHODS =
      """
      devices | read | hidden | {}
      describe | read | 403 | {'device':'$van'}
      subscribe | read | 403 | {'device':'$van'}
      cursor | read | own | {'subscription':1}
      unsubscribe | read | own | {}
      watch | read | 403 | {'device':'$van','fps':1}
      unwatch | read | own | {}
      invoke | control | 403 | {'device':'$toy','action':'ticks','input':{'count':1}}
      set | control | 403 | {'device':'$toy','name':'level','value':1}
      leave | read | own | {'caller':'guest'}
      """;

  private static final Pattern OPEN =
      Pattern.compile("GET //(|console/.*|swagger-ui.*|v3/api-docs.*|actuator/health.*)");

  private final Map<String, String> real = new HashMap<>();
  private final String mark = id + "-";

  private Api token(String scope, String more) {
    return scope.equals("admin-token")
        ? api
        : api.withToken("{'name':'walk','scopes':['" + scope + "']" + more + "}");
  }

  private static String idOf(Api client) {
    return client.get("/caller").expect(200).at("/id");
  }

  /** Expired, revoked, made up, and genuine but for its signature. */
  private List<Api> invalid() {
    Api expired = token("admin", ",'expiresIn':'PT1S'");
    Api revoked = token("admin", "");
    api.delete("/tokens/" + idOf(revoked)).expect(204);
    String none =
        Base64.getUrlEncoder()
            .withoutPadding()
            .encodeToString("{\"alg\":\"none\"}".getBytes(UTF_8));
    String unsigned = none + "." + token("admin", "").token().split("\\.", -1)[1] + ".";
    await().until(() -> expired.get("/caller").at("/detail").contains("expired at"));
    return List.of(expired, revoked, api.as("guess"), api.as(unsigned));
  }

  private void createDevices() {
    real.put("cursor", api.get("/events?type=none").at("/cursor"));
    Stream.of("van", "toy", "car", "meter").forEach(name -> real.put(name, mark + name));
    online(mark + "van", "blackvue", Map.of());
    gadget(mark + "toy");
    gadget("elsewhere");
  }

  private void createRecords() {
    api.act(mark + "van", "sync-clips", "{'directions':['front']}").expect(200);
    await().until(() -> api.get(fill("/devices/$van/sync")).at("/state").equals("done"));
    JsonNode clip =
        api.get(fill("/recordings?device=$van")).items().stream()
            .filter(it -> it.get("thumbnail").asBoolean() && it.get("track").asBoolean())
            .findFirst()
            .orElseThrow();
    real.put("recording", clip.get("id").asString());
    real.put("clip", clip.get("name").asString());
    online(mark + "car", "blackvue-exam", Map.of());
    api.act(mark + "car", "start-recording", "{'label':'A1'}").expect(200);
    api.act(mark + "car", "stop-recording", "").expect(200);
    real.put("run", api.get(fill("/runs?device=$car")).at("/items/0/id"));
    api.post(fill("/devices/$car/release"), "").expect(200);
    real.put(
        "command", api.act(mark + "car", "stop-recording?queueFor=PT1H", "").expect(202).at("/id"));
    swatch(mark + "meter", "{}");
    real.put("measurement", api.act(mark + "meter", "measure", "").expect(200).at("/output/id"));
    real.put("lab", "{'l':50,'a':0,'b':0}");
    real.put("scan", api.post("/discovery/scans", "{'links':['ble']}").expect(201).at("/id"));
    real.put("token", idOf(token("read", fill(",'devices':['$van']"))));
    JsonNode tap = api.get("/patterns/tap/file").expect(200).json();
    real.put("pattern", tap.toString());
    real.put("project", tap.get("project").toString());
    real.put(
        "config",
        fill("{'hapticMappings':[{'key':'walk','tactFilePatterns':[{'tactFile':$project}]}]}"));
  }

  private String fill(String text) {
    return Pattern.compile("\\$([a-z]+)")
        .matcher(text.replace("\\n", "\n"))
        .replaceAll(name -> real.get(name.group(1)));
  }

  private static List<String[]> rows(String table) {
    return table.lines().map(row -> row.split(" \\| ", -1)).toList();
  }

  /** From the handlers, since the API description may leave one out. */
  private static Set<String> served() {
    Set<String> routes = new TreeSet<>();
    for (var mapping : beans(RequestMappingInfoHandlerMapping.class)) {
      for (var route : mapping.getHandlerMethods().keySet()) {
        assertThat(route.getMethodsCondition().getMethods()).as("%s", route).isNotEmpty();
        for (var path : route.getPatternsCondition().getPatterns()) {
          String text = ("/" + path.getPatternString()).replace("//api/v1", "");
          route.getMethodsCondition().getMethods().forEach(verb -> routes.add(verb + " " + text));
        }
      }
    }
    routes.removeIf(OPEN.asMatchPredicate());
    return routes;
  }

  @Test
  void everyRouteLetsInOnlyTheRightToken() {
    List<String> walked = new ArrayList<>(List.of("GET /ws"));
    rows(ROUTES).forEach(row -> walked.add(row[0]));
    assertThat(served()).containsExactlyInAnyOrderElementsOf(walked);
    createDevices();
    createRecords();
    List<Api> invalid = invalid();
    List<Api> byScope = SCOPES.stream().map(scope -> token(scope, "")).toList();
    Api stranger = token("admin", ",'devices':['elsewhere']");

    for (String[] row : rows(ROUTES)) {
      String verb = row[0].split(" ", -1)[0];
      String path = fill(row.length > 3 ? row[3] : row[0].substring(verb.length() + 1));
      String body = row.length > 4 ? fill(row[4]) : "";
      int needed = SCOPES.indexOf(row[1]);
      api.as(null).call(verb, path, body).expectProblem(401, "token-required");
      for (Api client : invalid) {
        client.call(verb, path, body).expectProblem(401, "invalid-token");
        String inUrl = path + (path.contains("?") ? "&" : "?") + "access_token=" + client.token();
        api.as(null).call(verb, inUrl, body).expect(401);
      }
      for (Api lower : byScope.subList(0, needed)) {
        lower.call(verb, path, body).expectProblem(403, "forbidden");
      }
      Api.Reply foreign = stranger.call(verb, path, body);
      if (row[2].equals("hidden")) {
        assertThat(foreign.expect(200).text()).as(row[0]).doesNotContain(mark);
      } else {
        foreign.expect(Integer.parseInt(row[2]));
      }
      if (verb.equals("GET")) {
        // Spring answers HEAD with the same handler, and the rules name it apart.
        api.as(null).call("HEAD", path, "").expect(401);
        byScope.subList(0, needed).forEach(lower -> lower.call("HEAD", path, "").expect(403));
        stranger.call("HEAD", path, "").expect(foreign.status());
      }
      assertGetsIn(byScope.get(needed), verb, path, body);
    }
    each(api.get(fill("/recordings?device=$van")).items(), "/id")
        .forEach(recording -> api.delete("/recordings/" + recording).expect(204));
  }

  private void assertGetsIn(Api client, String verb, String path, String body) {
    if (path.endsWith(".mjpeg")) {
      // It asserts the 200.
      assertThatCode(() -> StreamClient.video(client, mark + "van", "").close())
          .doesNotThrowAnyException();
      return;
    }
    Api.Reply reply = client.call(verb, path, body);
    if (path.endsWith("/pairing")) {
      reply.expectProblem(409, "no-pin-wanted");
    } else {
      assertThat(reply.status()).as("%s %s: %s", verb, path, reply.text()).isBetween(200, 204);
    }
    // So there was something to hide.
    if (verb.equals("GET")
        && path.matches(
            "/(devices|commands|events|recordings|runs|measurements(/export)?|tokens)(\\?.*)?")) {
      assertThat(reply.text()).as(path).contains(mark);
    }
  }

  @Test
  void everyMethodLetsInOnlyTheRightToken() {
    createDevices();
    for (Api client : Stream.concat(Stream.of(api.as("")), invalid().stream()).toList()) {
      assertThatThrownBy(() -> new SocketClient(client))
          .cause()
          .isInstanceOfSatisfying(
              WebSocketHandshakeException.class,
              refusal -> assertThat(refusal.getResponse().statusCode()).isEqualTo(401));
    }
    try (var reader = new SocketClient(token("read", ""));
        var control = new SocketClient(token("control", ""));
        var stranger = new SocketClient(token("admin", ",'devices':['elsewhere']"))) {
      String known = reader.call("none", "{}").at("/error/message").asString();
      assertThat(known.replace("The methods are ", "").split(", ", -1))
          .containsExactlyInAnyOrderElementsOf(rows(METHODS).stream().map(row -> row[0]).toList());

      for (String[] row : rows(METHODS)) {
        String params = fill(row[3]);
        JsonNode foreign = stranger.call(row[0], params);
        if (row[2].equals("403")) {
          assertThat(foreign.at("/error/data/code").asString()).as(row[0]).isEqualTo("forbidden");
        } else {
          assertThat(foreign.toString()).doesNotContain(mark, "\"ended\":1", "\"after\"");
        }
        JsonNode reply = reader.call(row[0], params);
        if (row[1].equals("control")) {
          assertThat(reply.at("/error/data/code").asString()).as(row[0]).isEqualTo("forbidden");
          reply = control.call(row[0], params);
        }
        assertThat(reply.has("result")).as("%s", reply).isTrue();
      }
    }
  }

  /** A client may ignore the close frame, and go on sending. */
  @Test
  void noMethodRunsOnceTheTokenHasEnded() {
    createDevices();
    Api revoked = token("control", "");
    try (var first = new SocketClient(token("control", ",'expiresIn':'PT4S'"));
        var second = new SocketClient(revoked)) {
      first.ignoreClose();
      second.ignoreClose();
      api.delete("/tokens/" + idOf(revoked)).expect(204);

      for (SocketClient socket : List.of(second, first)) {
        assertThat(socket.awaitCloseCode()).isEqualTo(1008);
        for (String[] row : rows(METHODS)) {
          try {
            socket.request(row[0], fill(row[3]));
          } catch (CompletionException hungUpOn) {
            break;
          }
        }
      }

      api.act(mark + "toy", "ticks", "{'count':0}").expect(200);
      assertThat(api.get(fill("/commands?device=$toy")).items()).hasSize(1);
      assertThat(first.messages()).isEmpty();
      assertThat(second.messages()).isEmpty();
    }
  }
}
