package dev.gateway.service.runs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.testing.fuzz.FuzzSuite;
import dev.gateway.testing.fuzz.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

class RunsFuzzTest implements FuzzSuite {

  private static final byte[] JPEG =
      HexFormat.of().parseHex("ffd8ffe00002ffffc00008080010002001ffd9");

  @Override
  public List<Target> targets() {
    return List.of(
        Target.ofFile("matroska", RunsFuzzTest::recover)
            .seeds(
                Ebml.join(
                    Matroska.head("a", Instant.EPOCH, JPEG),
                    Matroska.cluster(0, JPEG),
                    Matroska.cluster(600, JPEG))),
        Target.ofBytes(
                "picture-size",
                jpeg ->
                    assertThat(PictureSize.of(jpeg))
                        .matches(size -> size.width() > 0 && size.height() > 0))
            .seeds(JPEG),
        Target.ofText(
                "live-names",
                text ->
                    LiveName.parse(text)
                        .ifPresent(name -> assertThat(LiveName.parse(name.text())).contains(name)))
            .seeds("car-7_20300131T080000.000Z_0a-1b.mkv"));
  }

  /** Recovery may be cut short itself, so a second one must change nothing. */
  private static void recover(Path file) throws IOException {
    Optional<Duration> length = Matroska.finish(file);
    byte[] finished = Files.readAllBytes(file);
    assertThat(Matroska.finish(file)).isEqualTo(length);
    assertThat(Files.readAllBytes(file)).isEqualTo(finished);
  }
}
