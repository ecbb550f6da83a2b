package dev.gateway.service.web;

import io.netty.handler.codec.http.HttpRequest;
import java.util.Iterator;
import java.util.Map;

/**
 * The size of a request's line and headers.
 *
 * @param wire in bytes, if it was written in the usual way
 * @param memory an estimate: the URL is held in several forms, and each part is a few objects
 */
record HeadSize(long wire, long memory) {
  private static final int PART = 128;

  static HeadSize of(HttpRequest request) {
    String uri = request.uri();
    long wire =
        (long) request.method().name().length() + uri.length() + "  HTTP/1.1\r\n\r\n".length();
    long parts = 0;
    for (int i = 0; i < uri.length(); i++) {
      parts += "/&,;%".indexOf(uri.charAt(i)) < 0 ? 0 : 1;
    }
    Iterator<Map.Entry<CharSequence, CharSequence>> all = request.headers().iteratorCharSequence();
    while (all.hasNext()) {
      Map.Entry<CharSequence, CharSequence> header = all.next();
      wire += header.getKey().length() + header.getValue().length() + ": \r\n".length();
      parts++;
    }
    return new HeadSize(wire, wire + 3L * uri.length() + parts * PART);
  }

  /** The most memory that the start of a head can take: all headers of four bytes. */
  static long worstMemory(long wire) {
    return wire * PART / 4;
  }
}
