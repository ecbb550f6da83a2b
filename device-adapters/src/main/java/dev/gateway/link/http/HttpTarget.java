package dev.gateway.link.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.gateway.device.shape.InvalidInput;
import dev.gateway.device.shape.Secrets;
import dev.gateway.promise.Internal;
import java.net.URI;
import java.net.URLDecoder;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A URL on a device, with what it takes to be let in.
 *
 * @param certificateSha256 if given, the one certificate to trust; otherwise the JVM's trust store
 *     and the host name decide
 */
public record HttpTarget(
    URI url,
    @Nullable String username,
    @Nullable String password,
    @Nullable String certificateSha256) {

  /** A login written into the URL is used unless one is given apart. */
  public HttpTarget {
    String[] login = userInfo(url).split(":", 2);
    if (username == null && !login[0].isEmpty()) {
      username = decode(login[0]);
    }
    if (password == null && login.length > 1) {
      password = decode(login[1]);
    }
  }

  public static HttpTarget of(URI url) {
    return new HttpTarget(url, null, null, null);
  }

  /**
   * Checks a URL setting.
   *
   * @throws InvalidInput naming the field
   */
  public static void requireHttp(String field, URI url) {
    if (!isHttp(url)) {
      throw new InvalidInput(field, "must be an http:// or https:// URL with a host");
    }
    requireUnmasked(field, url);
  }

  /**
   * Checks a URL setting for an {@link RtspLink}.
   *
   * @throws InvalidInput naming the field
   */
  @Internal
  public static void requireRtsp(String field, URI url) {
    if (!isRtsp(url)) {
      throw new InvalidInput(field, "must be an rtsp:// or rtsps:// URL with a host");
    }
    requireUnmasked(field, url);
  }

  private static void requireUnmasked(String field, URI url) {
    if (Secrets.isMasked(url)) {
      throw new InvalidInput(field, "holds *** in place of a password; write the password again");
    }
  }

  /**
   * Checks a URL setting for a {@link WebSocketLink}.
   *
   * @throws InvalidInput naming the field
   */
  public static void requireWebSocket(String field, URI url) {
    if (!isOf("wss?", url) || !userInfo(url).isEmpty()) {
      throw new InvalidInput(field, "must be a ws:// or wss:// URL with a host and no login");
    }
  }

  static boolean isHttp(URI url) {
    return isOf("https?", url);
  }

  static boolean isRtsp(URI url) {
    return isOf("rtsps?", url);
  }

  private static boolean isOf(String schemes, URI url) {
    return String.valueOf(url.getScheme()).matches("(?i)" + schemes)
        && url.getRawAuthority() != null
        && authority(url).matches()
        && port(url) > 0
        && port(url) < 65536;
  }

  /** {@link URI#getHost} gives up on an underscore, which camera names often have. */
  private static Matcher authority(URI url) {
    return Pattern.compile("(?:(.*)@)?(([\\w.-]+|\\[[^]]+])(?::(\\d{1,5}))?)")
        .matcher(String.valueOf(url.getRawAuthority()));
  }

  private static String part(URI url, int group) {
    Matcher parts = authority(url);
    return parts.matches() ? requireNonNullElse(parts.group(group), "") : "";
  }

  private static String userInfo(URI url) {
    return part(url, 1);
  }

  private static int port(URI url) {
    String port = part(url, 4);
    if (!port.isEmpty()) {
      return Integer.parseInt(port);
    }
    return switch (String.valueOf(url.getScheme()).toLowerCase(Locale.ROOT)) {
      case "rtsp" -> 554;
      case "rtsps" -> 322;
      default -> isSecure(url) ? 443 : 80;
    };
  }

  private static boolean isSecure(URI url) {
    return String.valueOf(url.getScheme()).matches("(?i)https|wss|rtsps");
  }

  private static String decode(String text) {
    return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
  }

  boolean secure() {
    return isSecure(url);
  }

  String host() {
    return part(url, 3).replaceAll("[\\[\\]]", "");
  }

  int port() {
    return port(url);
  }

  /** Host and port as the operator wrote them. */
  public String address() {
    return part(url, 2);
  }

  String pathAndQuery() {
    URI ascii = URI.create(url.toASCIIString());
    String path = ascii.getRawPath().isEmpty() ? "/" : ascii.getRawPath();
    return ascii.getRawQuery() == null ? path : path + "?" + ascii.getRawQuery();
  }

  HttpTarget at(URI other) {
    return new HttpTarget(other, username, password, certificateSha256);
  }

  @Override
  public String toString() {
    return address();
  }
}
