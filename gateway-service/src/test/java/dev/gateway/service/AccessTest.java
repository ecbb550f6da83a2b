package dev.gateway.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gateway.device.shape.Json;
import dev.gateway.service.support.Api;
import dev.gateway.service.support.ApiTest;
import dev.gateway.service.support.SocketClient;
import dev.gateway.service.support.StreamClient;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.Base64;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;

class AccessTest extends ApiTest {
  private Api token(String scope, String more) {
    return api.withToken("{'name':'test','scopes':['" + scope + "']" + more + "}");
  }

  private static String idOf(Api client) {
    return Json.MAPPER
        .readTree(Base64.getUrlDecoder().decode(client.token().split("\\.", -1)[1]))
        .get("jti")
        .asString();
  }

  @Test
  void aControlTokenReadsAndCommandsButDoesNotAdminister() {
    gadget(id);
    Api control = token("control", "");

    control.get("/devices/" + id).expect(200);
    control.act(id, "ticks", "{'count':1}").expect(200);
    control.post("/devices/" + id + "/release", "").expect(200);
    control.delete("/devices/" + id).expect(403);
    control.get("/devices/" + id + "/trace").expect(403);
    control.get("/tokens").expect(403);
  }

  @Test
  void aTokenForOneDeviceSeesNothingOfAnother() throws IOException {
    gadget(id);
    gadget("mine");
    Api mine = token("admin", ",'devices':['mine']");
    try (var stream = StreamClient.events(mine, "type=tick");
        var socket = new SocketClient(mine)) {
      socket.call("subscribe", "{'type':'tick'}");
      String foreign = api.act(id, "ticks", "{'count':1}").at("/id");
      mine.act("mine", "ticks", "{'count':1}").expect(200);

      await()
          .untilAsserted(
              () -> assertThat(each(StreamClient.data(stream), "/device")).containsExactly("mine"));
      await()
          .untilAsserted(
              () -> assertThat(each(socket.events(), "/device")).containsExactly("mine"));
      assertThat(each(mine.get("/devices").items(), "/id")).containsExactly("mine");
      assertThat(each(mine.get("/commands").items(), "/device")).containsOnly("mine");
      assertThat(each(mine.get("/events").items(), "/device")).containsOnly("mine");
      mine.get("/commands/" + foreign).expect(403);
      mine.delete("/commands/" + foreign).expect(403);
      mine.get("/events?device=" + id).expect(403);
      mine.get("//actuator/prometheus").expect(403);
      assertThat(mine.get("//actuator/health").text()).doesNotContain(id);
      assertThat(socket.call("watch", "{'device':'" + id + "'}").at("/error/data/status").asInt())
          .isEqualTo(403);
    }
  }

  @Test
  void anIssuedTokenIsNoWiderThanItsIssuerAndFallsWithIt() {
    Api issuer = token("admin", ",'devices':['a','b'],'expiresIn':'PT1H'");

    issuer.post("/tokens", "{'name':'x','scopes':['read'],'devices':['c']}").expect(403);
    issuer.post("/tokens", "{'name':'x','scopes':['read'],'expiresIn':'PT2H'}").expect(403);
    issuer.delete("/tokens/" + idOf(token("read", ""))).expect(404);
    Api.Reply child = issuer.post("/tokens", "{'name':'x','scopes':['read']}").expect(201);

    assertThat(child.json().get("devices")).isEqualTo(Api.json("['a','b']"));
    assertThat(child.at("/expiresAt")).isNotEmpty();
    assertThat(api.get("/tokens").text())
        .contains(child.at("/id"))
        .doesNotContain(child.at("/token"));
    api.delete("/tokens/" + idOf(issuer)).expect(204);
    api.as(child.at("/token")).get("/devices").expect(401);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'name':'x','scopes':[]} | scopes
      {'name':'x','scopes':['root']} | scopes[0]
      {'name':' ','scopes':['read']} | name
      {'name':'x','scopes':['read'],'devices':[]} | devices
      {'name':'x','scopes':['read'],'devices':['Car 7']} | devices[0]
      {'name':'x','scopes':['read'],'expiresIn':'PT0S'} | expiresIn
      """)
  void aBadTokenRequestNamesItsField(String body, String field) {
    assertThat(api.post("/tokens", body).expect(400).at("/field")).isEqualTo(field);
  }

  @Test
  void revocationEndsEveryKindOfStream() throws IOException {
    online(id, "mjpeg", Map.of());
    Api viewer = token("read", "");
    try (var events = StreamClient.events(viewer, "");
        var video = StreamClient.video(viewer, id, "");
        var socket = new SocketClient(viewer)) {
      api.delete("/tokens/" + idOf(viewer)).expect(204);

      await().until(() -> events.hasEnded() && video.hasEnded());
      assertThat(socket.awaitCloseCode()).isEqualTo(1008);
    }
  }

  @Test
  void expiryEndsAStream() throws IOException {
    Api brief = token("read", ",'expiresIn':'PT4S'");
    try (var events = StreamClient.events(brief, "")) {
      await().until(events::hasEnded);
    }
    await()
        .untilAsserted(
            () -> assertThat(brief.get("/devices").expect(401).at("/detail")).contains("expired"));
  }

  @Test
  void aTokenInTheUrlWorksOnStreamRoutesOnlyAndIsNeverLogged() {
    online(id, "mjpeg", Map.of());
    String query = "?limit=1&access_token=" + token("read", "").token();
    LoggingSystem logging = LoggingSystem.get(getClass().getClassLoader());
    PrintStream out = System.out;
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    System.setOut(new PrintStream(log, true, UTF_8));
    logging.setLogLevel("org.springframework", LogLevel.TRACE);
    try {
      api.as(null).get("/devices/" + id + "/snapshot.jpg" + query).expect(200);
      api.as(null).get("/devices/none/video.mjpeg" + query).expect(404);
      api.as(null).get("/devices" + query).expect(401);
    } finally {
      logging.setLogLevel("org.springframework", null);
      System.setOut(out);
    }
    assertThat(log.toString(UTF_8))
        .contains("snapshot.jpg?limit=1")
        .doesNotContain(query.substring(query.length() - 40));
  }

  @Test
  void onlyListedOriginsMayCall() {
    Api.Reply preflight =
        api.as(null)
            .call(
                "OPTIONS",
                "/devices/a",
                "",
                "Origin",
                DASHBOARD,
                "Access-Control-Request-Method",
                "PUT",
                "Access-Control-Request-Headers",
                "authorization,idempotency-key");

    assertThat(preflight.expect(200).header("Access-Control-Allow-Headers"))
        .contains("idempotency-key");
    assertThat(
            api.as(null)
                .get("/devices", "Origin", DASHBOARD)
                .expect(401)
                .header("Access-Control-Allow-Origin"))
        .isEqualTo(DASHBOARD);
    api.get("/devices", "Origin", "https://other.example").expectProblem(403, "origin-not-allowed");
  }

  @Test
  void healthAndTheApiDescriptionArePublicAndMetricsAreNot() {
    Api anyone = api.as(null);

    assertThat(anyone.get("//actuator/health").expect(200).json().has("components")).isFalse();
    anyone.get("//actuator/health/readiness").expect(200);
    anyone.call("HEAD", "//actuator/health", "").expect(200);
    anyone.get("//swagger-ui/index.html").expect(200);
    anyone.get("//actuator/prometheus").expect(401);
  }

  @Test
  void aMalformedHeaderIsTheClientsFault() {
    api.as(null).get("/devices", "Origin", "http://a b").expectProblem(400, "bad-request");
    api.get("/events", "Accept", "json").expectProblem(406, "not-acceptable");
  }
}
