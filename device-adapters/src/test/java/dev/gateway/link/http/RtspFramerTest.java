package dev.gateway.link.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gateway.device.DeviceError;
import dev.gateway.harness.Splits;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RtspFramerTest {
  private final List<byte[]> packets = new ArrayList<>();

  @Provide
  Arbitrary<Splits> splits() {
    return Splits.any();
  }

  @Property(seed = "1", tries = 100)
  void findsMessagesAndPacketsHoweverTheyAreCut(@ForAll("splits") Splits splits) {
    packets.clear();
    byte[] packet = bytes("$\1\0\10RTSP\r\n\r\n");

    List<RtspMessage> messages =
        splits.frame(
            new RtspFramer("camera", packets::add),
            bytes("RTSP/1.0 200 OK\r\ncseq:7\r\nContent-length: 4\r\n\r\n$v=0\r\n"),
            packet,
            bytes("RTSP/1.0 454\nSession: 1\n\n"),
            packet);

    assertThat(messages).extracting(RtspMessage::status).containsExactly(200, 454);
    assertThat(messages.get(0).header("CSeq")).isEqualTo("7");
    assertThat(messages.get(0).body()).isEqualTo("$v=0");
    assertThat(packets).containsExactly(packet, packet);
  }

  @Example
  void refusesAnEndlessHead() {
    byte[] head = bytes("RTSP/1.0 200 OK\r\n" + "A: b\r\n".repeat(3000));

    assertThatThrownBy(() -> Splits.WHOLE.frame(new RtspFramer("camera", packets::add), head))
        .isInstanceOf(DeviceError.class);
  }

  @Example
  void strayReturnsDoNotEndTheHeadWhenItIsPassedOn() {
    byte[] reply = bytes("RTSP/1.0 200 OK\r\r\nSession: 1\r\n\r\n");

    assertThat(Splits.WHOLE.frame(new RtspFramer("camera", packets::add), reply))
        .map(RtspMessage::bytes)
        .containsExactly(bytes("RTSP/1.0 200 OK\r\nSession: 1\r\n\r\n"));
  }

  private static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }
}
