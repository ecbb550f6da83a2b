package dev.gateway.service.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gateway.service.recordings.Sha256;
import dev.gateway.service.support.Api;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** The van records a clip whenever its last is archived, so a download is mostly under way. */
final class ClipAudit implements Audit {
  static final String CLIENT = "clips";

  private static final int BYTES = 200_000;

  private final Box box;
  private final Rig rig;
  private String newest;

  ClipAudit(Box box, Rig rig) {
    this.box = box;
    this.rig = rig;
  }

  @Override
  public void start(Crew crew) {
    rig.van().setRate(BYTES * 2 / 3);
    newest = rig.record(0, BYTES);
    crew.add(
        CLIENT,
        100,
        number -> {
          boolean archived = fetch();
          if (archived) {
            newest = rig.record(number + 1, BYTES);
          }
          return archived;
        });
  }

  static boolean isPartial(int received) {
    return received > 0 && received < BYTES * 3 / 4;
  }

  /** Says whether the newest clip is archived. */
  private boolean fetch() throws IOException {
    Api api = box.api();
    if (!api.get("/recordings?device=van&name=" + newest).items().isEmpty()) {
      return true;
    }
    if (!List.of("running", "waiting", "paused")
        .contains(api.get("/devices/van/sync").at("/state"))) {
      api.act(Rig.VAN, "sync-clips", "");
    }
    return false;
  }

  @Override
  public boolean lacksEvidence() {
    return resumed() == 0;
  }

  private long resumed() {
    return rig.van().received().stream().filter(line -> line.matches(".* bytes=[1-9].*")).count();
  }

  @Override
  public void settle() {
    rig.van().setRate(0);
    await("the last clip").until(this::fetch);
  }

  @Override
  public String check(List<JsonNode> journal) throws IOException {
    Api api = box.api();
    List<JsonNode> recordings = api.all("/recordings?device=van&limit=1000");
    assertThat(recordings)
        .map(recording -> recording.get("name").asString())
        .hasSizeGreaterThan(1)
        .containsExactlyElementsOf(rig.van().clips());
    for (JsonNode recording : recordings) {
      byte[] original = rig.van().content(recording.get("name").asString());
      byte[] copy =
          api.get("/recordings/" + recording.get("id").asString() + "/content")
              .expect(200)
              .http()
              .body();
      assertThat(Arrays.mismatch(copy, original))
          .as("the first wrong byte of %s", recording)
          .isEqualTo(-1);
      assertThat(recording.get("sha256").asString()).isEqualTo(Sha256.of(original));
    }
    long resumed = resumed();
    assertThat(resumed).as("resumed downloads").isPositive();
    return "%d clips identical; %d downloads resumed".formatted(recordings.size(), resumed);
  }
}
