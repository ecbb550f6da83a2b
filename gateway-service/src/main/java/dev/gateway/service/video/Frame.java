package dev.gateway.service.video;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import java.nio.ByteBuffer;

/**
 * One picture as a multipart part, in a direct buffer that all viewers share. The delimiter follows
 * the picture, so that a client need not wait for the next one to know that it is whole.
 *
 * @param number counts a camera's frames from 1
 * @param bytes the part's own memory, for as long as that is retained
 */
record Frame(long number, ByteBuf part, ByteBuffer bytes, int jpegOffset, int jpegLength) {
  static final String CONTENT_TYPE = "multipart/x-mixed-replace; boundary=frame";

  private static final String OPENING = "--frame\r\n";
  private static final byte[] TAIL = ("\r\n" + OPENING).getBytes(US_ASCII);

  /** The caller releases its part. */
  static Frame of(long number, byte[] jpeg) {
    byte[] head = head(jpeg).getBytes(US_ASCII);
    ByteBuf part = ByteBufAllocator.DEFAULT.directBuffer(head.length + jpeg.length + TAIL.length);
    part.writeBytes(head).writeBytes(jpeg).writeBytes(TAIL);
    return new Frame(number, part, part.nioBuffer(), head.length, jpeg.length);
  }

  /** The start of a stream whose first picture is this one. */
  static byte[] opening(byte[] jpeg) {
    byte[] head = (OPENING + head(jpeg)).getBytes(US_ASCII);
    return ByteBuffer.allocate(head.length + jpeg.length + TAIL.length)
        .put(head)
        .put(jpeg)
        .put(TAIL)
        .array();
  }

  private static String head(byte[] jpeg) {
    return "Content-Type: image/jpeg\r\nContent-Length: " + jpeg.length + "\r\n\r\n";
  }
}
