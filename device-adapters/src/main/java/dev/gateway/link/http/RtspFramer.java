package dev.gateway.link.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.gateway.device.DeviceError;
import dev.gateway.link.Framer;
import dev.gateway.promise.Internal;
import io.netty.buffer.ByteBuf;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts an RTSP connection into messages, and the packets between them (RFC 2326, 10.12). */
@Internal
public final class RtspFramer implements Framer<RtspMessage> {
  private static final int MAX_HEAD = 16 << 10;
  private static final int PACKET_HEAD = 4;
  private static final Pattern HEAD_END = Pattern.compile("\r?\n\r?\n");
  private static final Pattern START_LINE =
      Pattern.compile("RTSP/\\d\\.\\d +\\d{3}( .*)?|[A-Z_]+ \\S+ RTSP/1\\.0", Pattern.DOTALL);

  private final String peer;
  private final Consumer<byte[]> packets;

  /** Each packet is handed over whole, with its four leading bytes. */
  public RtspFramer(String peer, Consumer<byte[]> packets) {
    this.peer = peer;
    this.packets = packets;
  }

  @Override
  public @Nullable RtspMessage next(ByteBuf in) {
    while (in.isReadable()) {
      int at = in.readerIndex();
      byte first = in.getByte(at);
      if (first == '\r' || first == '\n' || first == 0) {
        in.skipBytes(1);
      } else if (first != '$') {
        return message(in);
      } else if (in.isReadable(PACKET_HEAD)
          && in.isReadable(PACKET_HEAD + in.getUnsignedShort(at + 2))) {
        byte[] packet = new byte[PACKET_HEAD + in.getUnsignedShort(at + 2)];
        in.readBytes(packet);
        packets.accept(packet);
      } else {
        break;
      }
    }
    return null;
  }

  private @Nullable RtspMessage message(ByteBuf in) {
    String text = in.toString(in.readerIndex(), Math.min(in.readableBytes(), MAX_HEAD), ISO_8859_1);
    int lineEnd = text.indexOf('\n');
    if (!Character.isUpperCase(text.charAt(0))
        || (lineEnd >= 0 && !START_LINE.matcher(text.substring(0, lineEnd).strip()).matches())) {
      throw notRtsp();
    }
    Matcher end = HEAD_END.matcher(text);
    if (!end.find()) {
      if (text.length() == MAX_HEAD) {
        throw notRtsp();
      }
      return null;
    }
    List<String> lines = text.substring(0, end.start()).lines().toList();
    var head = new RtspMessage(lines.get(0).strip(), lines.subList(1, lines.size()), "");
    String declared = head.header("Content-Length");
    if (!declared.matches("\\d{0,5}") || !START_LINE.matcher(head.startLine()).matches()) {
      throw notRtsp();
    }
    int length = declared.isEmpty() ? 0 : Integer.parseInt(declared);
    if (!in.isReadable(end.end() + length)) {
      return null;
    }
    String body = in.skipBytes(end.end()).readCharSequence(length, ISO_8859_1).toString();
    return new RtspMessage(head.startLine(), head.headers(), body);
  }

  private DeviceError notRtsp() {
    return DeviceError.protocol(peer + " sent something that is not RTSP; check the port");
  }
}
