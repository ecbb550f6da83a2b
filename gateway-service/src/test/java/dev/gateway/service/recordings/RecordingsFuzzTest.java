package dev.gateway.service.recordings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.gateway.clips.Fix;
import dev.gateway.testing.fuzz.FuzzSuite;
import dev.gateway.testing.fuzz.Target;
import java.io.ByteArrayInputStream;
import java.time.Instant;
import java.util.List;
import javax.xml.stream.XMLInputFactory;

class RecordingsFuzzTest implements FuzzSuite {

  private static final List<Fix> TRACK = List.of(new Fix(Instant.EPOCH, 1, 2, null, null));

  @Override
  public List<Target> targets() {
    return List.of(
        Target.ofText("recording-names", RecordingsFuzzTest::name).seeds("../a \"é\".JPEG"));
  }

  /** A device or a client chooses the name, and it goes into a header and into XML. */
  private static void name(String name) {
    ContentTypes.ofName(name);
    assertThat(FileReply.disposition(name, true).toString()).doesNotContain("\r", "\n", "/");
    assertThatNoException()
        .isThrownBy(
            () -> {
              var xml =
                  XMLInputFactory.newDefaultFactory()
                      .createXMLStreamReader(new ByteArrayInputStream(TrackFiles.gpx(name, TRACK)));
              while (xml.hasNext()) {
                xml.next();
              }
            });
  }
}
