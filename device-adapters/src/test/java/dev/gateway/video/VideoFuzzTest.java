package dev.gateway.video;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.harness.Fuzzing;
import dev.gateway.harness.Splits;
import dev.gateway.testing.fuzz.FuzzSuite;
import dev.gateway.testing.fuzz.Target;
import java.util.List;

class VideoFuzzTest implements FuzzSuite {

  /** The markers of a picture, with next to nothing between them. */
  private static final String PICTURE =
      "ffd8 ffc0 0004 0102 ffc4 0003 00 ffda 0002 01ff00ffd002 ffd9";

  /** Low, so that the fuzzer gets past it. */
  private static final int MAX_BYTES = 64;

  @Override
  public List<Target> targets() {
    return List.of(
        Target.ofBytes("jpeg", VideoFuzzTest::pictures)
            .hex(
                PICTURE,
                "2d2d780d0a0d0a" + PICTURE + "0d0a" + PICTURE,
                "ffd8 ffe1 0008 ffd8ffd90000 0000 ff ffc2 0002 ffda 0002 01 ffc4 0002 ffda 0002 02 ffd9"),
        Target.ofText(
                "sdp",
                text ->
                    RtspVideo.payloadType(text)
                        .ifPresent(type -> assertThat(type).containsOnlyDigits()))
            .seeds("v=0\r\nm=audio 0 RTP/AVP 0\r\nm=video 0 RTP/AVP 26\r\n"));
  }

  private static void pictures(byte[] stream) {
    for (byte[] picture : Fuzzing.frames(stream, () -> new JpegFramer(MAX_BYTES))) {
      assertThat(picture).hasSizeLessThanOrEqualTo(MAX_BYTES + HuffmanTables.SEGMENT.length);
      assertThat(Splits.WHOLE.frame(new JpegFramer(1024), picture)).containsExactly(picture);
    }
  }
}
