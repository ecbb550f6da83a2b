package dev.gateway.link.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.gateway.promise.Internal;
import java.util.List;
import java.util.stream.Stream;

/**
 * A request or reply of RTSP 1.0 (RFC 2326). Its text is Latin-1, which keeps every byte.
 *
 * @param headers whole lines
 */
@Internal
public record RtspMessage(String startLine, List<String> headers, String body) {
  public static RtspMessage request(String method, String uri, String... headers) {
    return new RtspMessage(method + " " + uri + " RTSP/1.0", List.of(headers), "");
  }

  public boolean isReply() {
    return startLine.startsWith("RTSP/");
  }

  /** Of a reply. */
  public int status() {
    return Integer.parseInt(word(1));
  }

  /** Of a request. */
  public String method() {
    return word(0);
  }

  /** Of a request. */
  public String uri() {
    return word(1);
  }

  private String word(int index) {
    return startLine.split(" +", 3)[index];
  }

  public List<String> all(String name) {
    return headers.stream()
        .filter(line -> isNamed(line, name))
        .map(line -> line.substring(name.length() + 1).strip())
        .toList();
  }

  /** Empty if there is none. */
  public String header(String name) {
    return all(name).stream().findFirst().orElse("");
  }

  /**
   * With this header in place of any by that name. It comes first, as some cameras want of CSeq.
   */
  public RtspMessage with(String name, String value) {
    Stream<String> others = headers.stream().filter(line -> !isNamed(line, name));
    return new RtspMessage(
        startLine, Stream.concat(Stream.of(name + ": " + value), others).toList(), body);
  }

  public byte[] bytes() {
    return bytes("");
  }

  byte[] bytes(String lastLines) {
    StringBuilder text = new StringBuilder(startLine).append("\r\n");
    headers.forEach(line -> text.append(line).append("\r\n"));
    return (text + lastLines + "\r\n" + body).getBytes(ISO_8859_1);
  }

  private static boolean isNamed(String line, String name) {
    return line.regionMatches(true, 0, name + ":", 0, name.length() + 1);
  }
}
