package dev.gateway.service.recordings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.service.store.Database;
import java.io.ByteArrayInputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class QuotaTest extends ArchiveBase {
  /** Three fit. */
  private static final int SIZE = QUOTA * 3 / 10;

  private void record(int first, int last) {
    IntStream.rangeClosed(first, last).forEach(n -> card.put(n + ".mp4", n, "normal", SIZE));
  }

  @Test
  void aCardLargerThanTheQuotaIsNotFetchedInCircles() {
    record(1, 6);
    connect();

    JsonNode status = sync("");

    assertArchived("4.mp4", "5.mp4", "6.mp4");
    assertThat(status.get("copied").asInt()).isLessThanOrEqualTo(4);
    assertThat(each(status.get("leftOut"), "/code")).containsOnly("too-old");
    card.opened.clear();
    assertThat(sync("").get("copied").asInt()).isZero();
    assertThat(card.namesOpened()).containsExactly("6.mp4");
  }

  @Test
  void theOldestUnprotectedGoAndStayGone() {
    record(1, 3);
    connect();
    sync("");
    assertThat(api.post(route("1.mp4") + "/protect", "").at("/protectedBy/0")).isEqualTo("manual");
    record(4, 4);

    sync("");

    assertArchived("1.mp4", "3.mp4", "4.mp4");
    assertThat(each(api.get("/events?type=recording-removed&device=" + id).items(), "/data/reason"))
        .containsExactly("quota");
    api.delete(route("1.mp4")).expectProblem(409, "recording-protected");
    api.delete(route("3.mp4")).expect(204);
    sync("");
    assertArchived("1.mp4", "4.mp4");
    JsonNode storage = api.get("/recordings/storage").json();
    assertThat(storage.get("usedBytes").asInt()).isEqualTo(2 * SIZE);
    assertThat(storage.get("protectedBytes").asInt()).isEqualTo(SIZE);
    assertThat(storage.get("roomBytes").asInt()).isEqualTo(QUOTA - SIZE);
  }

  @Test
  void clipsFromAfterAResetOfTheClockCountAsNew() {
    record(1, 3);
    connect();
    sync("");
    card.put("reset.mp4", -10_000_000, "normal", SIZE);

    sync("");

    assertArchived("reset.mp4", "2.mp4", "3.mp4");
  }

  @Test
  void whatArrivesWhileTheGatewaysClockIsBehindCountsAsNew() throws Exception {
    record(1, 3);
    connect();
    sync("");
    long years = Duration.ofDays(20 * 365).toMillis();
    GATEWAY
        .context()
        .getBean(Database.class)
        .write(
            transaction -> {
              transaction.sql("UPDATE recording SET made = made + ?").param(years).update();
              transaction.sql("UPDATE sync SET listed = listed + ?").param(years).update();
            })
        .join();

    Instant end = Instant.now();
    GATEWAY
        .context()
        .getBean(Recordings.class)
        .add(
            NewRecording.live(id, "live.mkv", end.minus(Duration.ofHours(1)), end),
            Files.write(Files.createTempFile(Path.of("target"), "live", ".mkv"), new byte[SIZE]))
        .block();
    api.send("POST", "/recordings?name=a.bin&device=" + id, new byte[SIZE]).expect(201);
    record(4, 4);
    sync("");

    assertThat(names()).containsExactlyInAnyOrder("4.mp4", "live.mkv", "a.bin");
  }

  @Test
  void pausesWhileProtectedRecordingsFillTheQuota() {
    record(1, 3);
    connect();
    sync("");
    names().forEach(name -> api.post(route(name) + "/protect", "").expect(200));
    record(4, 4);

    api.act(id, "sync-clips", "").expect(200);

    assertThat(awaitSync("paused").get("code").asString()).isEqualTo("quota-full");
    api.send("POST", "/recordings?name=a.bin&device=" + id, new byte[SIZE])
        .expectProblem(507, "quota-full");
    api.post(route("2.mp4") + "/unprotect", "").expect(200);
    awaitSync("done");
    assertArchived("1.mp4", "3.mp4", "4.mp4");
  }

  @Test
  void aClipLargerThanTheQuotaFailsAndRemovesNothing() {
    record(1, 1);
    connect();
    sync("");
    card.put("huge.mp4", 2, "impact", QUOTA + 1);

    assertThat(each(sync("").get("leftOut"), "/code")).containsExactly("too-large");
    assertArchived("1.mp4");
  }

  @Test
  void anUploadThatCannotFitRemovesNothing() {
    record(1, 3);
    connect();
    sync("");
    api.post(route("3.mp4") + "/protect", "").expect(200);

    api.send("POST", "/recordings?name=a.bin&device=" + id, new byte[QUOTA - SIZE + 1])
        .expectProblem(507, "quota-full");

    assertArchived("1.mp4", "2.mp4", "3.mp4");
  }

  @Test
  void anUploadWithoutALengthRemovesRecordingsOnlyOnceItIsWhole() throws Exception {
    record(1, 3);
    connect();
    sync("");

    assertThat(uploadChunked(QUOTA + 1)).isEqualTo(413);
    api.post(route("3.mp4") + "/protect", "").expect(200);
    assertThat(uploadChunked(QUOTA - SIZE + 1)).isEqualTo(507);
    assertArchived("1.mp4", "2.mp4", "3.mp4");

    assertThat(uploadChunked(SIZE)).isEqualTo(201);
    assertThat(names()).containsExactlyInAnyOrder("2.mp4", "3.mp4", "a.bin");
  }

  private int uploadChunked(int size) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(api.uri("/recordings?name=a.bin&device=" + id))
            .version(HttpClient.Version.HTTP_1_1)
            .header("Authorization", "Bearer " + api.token())
            .POST(
                HttpRequest.BodyPublishers.ofInputStream(
                    () -> new ByteArrayInputStream(new byte[size])))
            .build();
    return HttpClient.newHttpClient()
        .send(request, HttpResponse.BodyHandlers.discarding())
        .statusCode();
  }
}
