package dev.gateway.service.recordings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.clips.Recording;
import dev.gateway.service.support.Api;
import dev.gateway.service.support.Gateway;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Sparse files stand for huge ones, so what else is written to the disk makes no difference. */
@EnabledOnOs(OS.LINUX)
class FloorTest {
  private static final long SIZE = 200L << 30;

  @TempDir Path folder;

  @Test
  void theOldestUnprotectedGoForTheFloorAndProtectedEventsStay() throws IOException {
    long floor = folder.toFile().getUsableSpace() + SIZE / 2;
    try (var gateway =
        Gateway.start(
            folder,
            "--gateway.recordings.min-free=" + floor + "B",
            "--gateway.recordings.protect-events=true")) {
      Api api = gateway.api();
      Space space = gateway.context().getBean(Space.class);
      String event;
      // The lock keeps housekeeping from trimming in between.
      synchronized (space) {
        add(gateway, "new.mp4", 3, false);
        event = add(gateway, "event.mp4", 1, true).id();
        add(gateway, "old.mp4", 2, false);

        space.trim();
        assertThat(ArchiveBase.each(api.get("/recordings").items(), "/name"))
            .containsExactly("event.mp4", "new.mp4");
      }
      // A sparse file frees nothing, so the disk stays below the floor.
      space.trim();
      space.trim();

      assertThat(
              ArchiveBase.each(api.get("/events?type=recording-removed").items(), "/data/reason"))
          .containsExactly("free-space", "free-space");
      assertThat(api.get("/recordings/" + event).at("/protectedBy/0")).isEqualTo("event");
      api.delete("/recordings/" + event).expectProblem(409, "recording-protected");
      try (var camera = Gateway.simulate("blackvue", Map.of())) {
        api.define("car", "blackvue", camera.settings()).expect(201);
        api.post("/recordings?device=car&name=a.txt", "a").expectProblem(507, "disk-full");
      }
    }
  }

  private Recording add(Gateway gateway, String name, int minute, boolean event)
      throws IOException {
    Path file = folder.resolve(name);
    try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(SIZE);
    }
    Instant time = Card.START.plusSeconds(60L * minute);
    var next =
        new NewRecording("car", Recording.Origin.DEVICE, name, null, event, null, time, null, time);
    return gateway
        .context()
        .getBean(Intake.class)
        .add(
            next,
            new Intake.Whole(file, "0".repeat(64), null, null),
            (transaction, recording) -> {});
  }
}
