package dev.gateway.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gateway.device.shape.Json;
import java.net.URI;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Puts distinct secrets into settings, by their schema, and finds them again in any spelling. */
final class Planter {
  /** Each secret ends in what URLs must encode. The search is for the part before. */
  private static final String TAIL = "+/=%@";

  private static final String URL = " (URL)";

  private static final int START = 12;

  private final Random random = new Random(1);
  private final Map<String, String> origins = new LinkedHashMap<>();
  private final Set<String> paths = new HashSet<>();

  /** The pointers of the write-only members, and those of the URLs with a mark. */
  static List<String> places(JsonNode schema) {
    List<String> places = new ArrayList<>();
    collect(schema, "", places);
    return places;
  }

  private static void collect(JsonNode schema, String at, List<String> into) {
    if (schema.path("writeOnly").asBoolean(false)) {
      into.add(at);
    } else if (schema.path("format").asString("").equals("uri")) {
      into.add(at + URL);
    } else {
      schema.path("properties").forEachEntry((name, it) -> collect(it, at + "/" + name, into));
      Stream.of("anyOf", "oneOf", "allOf")
          .forEach(choice -> schema.path(choice).forEach(it -> collect(it, at, into)));
      Stream.of("items", "additionalProperties")
          .filter(schema::has)
          .forEach(many -> collect(schema.get(many), at + "/0", into));
    }
  }

  private static Stream<String> secrets(JsonNode schema) {
    return places(schema).stream().filter(place -> !place.endsWith(URL));
  }

  private static Stream<String> urls(JsonNode schema) {
    return places(schema).stream().filter(it -> it.endsWith(URL)).map(it -> it.replace(URL, ""));
  }

  /** The places that have held a secret in settings that were valid. */
  Set<String> paths() {
    return paths;
  }

  String next(String origin) {
    String core = "Zq" + Long.toString(random.nextLong() >>> 1 | 1L << 62, 36);
    origins.put(core, origin);
    return core + TAIL;
  }

  /** Also searches for the secrets that a simulator insists on. */
  void adopt(JsonNode schema, JsonNode settings) {
    secrets(schema)
        .filter(place -> settings.at(place).isString())
        .forEach(place -> origins.put(settings.at(place).asString().replace(TAIL, ""), place));
  }

  private static ObjectNode with(ObjectNode settings, String place, Object value) {
    JsonPointer pointer = JsonPointer.compile(place);
    settings.withObject(pointer.head()).set(pointer.last().getMatchingProperty(), Json.tree(value));
    return settings;
  }

  /** Every secret replaced, so that the device refuses it. */
  ObjectNode wrong(JsonNode schema, ObjectNode settings) {
    ObjectNode copy = settings.deepCopy();
    secrets(schema)
        .filter(place -> copy.at(JsonPointer.compile(place).head()).isObject())
        .peek(paths::add)
        .forEach(place -> with(copy, place, next(place)));
    return copy;
  }

  ObjectNode withWifi(JsonNode schema, ObjectNode settings) {
    if (!places(schema).contains("/wifi/passphrase")) {
      return settings;
    }
    return wrong(
        schema, with(settings.deepCopy(), "/wifi", Map.of("interface", "wlan9", "ssid", "Cam")));
  }

  /** The login moved into each URL, with a token; then less, for drivers that refuse those. */
  List<ObjectNode> inUrls(JsonNode schema, ObjectNode settings) {
    ObjectNode both = settings.deepCopy();
    ObjectNode query = settings.deepCopy();
    String password = both.has("username") ? both.remove("password").asString() : next("login");
    String user = both.has("username") ? both.remove("username").asString() : "admin";
    for (String place : urls(schema).toList()) {
      String url = url(settings.at(place).asString(), user, password);
      with(both, place, url);
      with(query, place, url.replaceFirst("//[^/]*@", "//"));
      paths.add(place + URL);
    }
    return List.of(both, query, settings);
  }

  /** As the many cameras with Xiongmai's firmware take their login. */
  ObjectNode inPaths(JsonNode schema, ObjectNode settings) {
    ObjectNode copy = settings.deepCopy();
    for (String place : urls(schema).toList()) {
      String login = "/user=admin_password=" + next("path").replace(TAIL, "") + "_channel=1";
      with(copy, place, URI.create(copy.at(place).asString()).resolve(login));
    }
    return copy;
  }

  private String url(String plain, String user, String password) {
    return plain.replace(
            "://",
            "://" + user + ":" + URLEncoder.encode(password, UTF_8).replace("%2B", "+") + "@")
        + (URI.create(plain).getQuery() == null ? "?" : "&")
        + "token="
        + URLEncoder.encode(next("query"), UTF_8);
  }

  /** Settings as text, each with one mistake that has a secret in it or beside it. */
  List<String> invalid(JsonNode schema, ObjectNode settings) {
    ObjectNode full = withWifi(schema, settings);
    List<String> all = new ArrayList<>();
    for (String place : secrets(schema).toList()) {
      String secret = next("invalid " + place);
      all.add(with(full.deepCopy(), place, List.of(secret)).toString());
      all.add(with(full.deepCopy(), place + "2", secret).toString());
      String quoted = with(full.deepCopy(), place, secret).toString();
      all.add(quoted.replace('"' + secret + '"', secret));
      all.add(quoted.replace(secret, secret + "\\q"));
      all.add(quoted.replace(secret, "a\"" + secret));
      if (!place.endsWith("password")) {
        all.add(with(full.deepCopy(), place, secret + "\né" + secret).toString());
      }
    }
    for (String place : urls(schema).toList()) {
      String url = url(settings.at(place).asString(), "admin", next("invalid " + place));
      Stream.of(
              url + " x",
              url + "%",
              "ftp" + url.substring(url.indexOf(':')),
              url.replaceFirst("@[^/?]*", "@"))
          .forEach(bad -> all.add(with(full.deepCopy(), place, bad).toString()));
    }
    return all;
  }

  /** Each find, with where the secret was planted and the text around it. */
  List<String> foundIn(String text) {
    // One pass, since there are thousands of spellings and megabytes of text.
    Map<String, String> wanted = new HashMap<>();
    origins.forEach((secret, origin) -> spellings(secret).forEach(it -> wanted.put(it, origin)));
    Map<String, List<String>> byStart =
        wanted.keySet().stream().collect(Collectors.groupingBy(it -> it.substring(0, START)));
    List<String> found = new ArrayList<>();
    for (int at = 0; at + START <= text.length(); at++) {
      for (String spelling : byStart.getOrDefault(text.substring(at, at + START), List.of())) {
        if (text.startsWith(spelling, at)) {
          String around = text.substring(Math.max(0, at - 150), at + spelling.length());
          found.add(wanted.get(spelling) + " in …" + around);
        }
      }
    }
    return found;
  }

  private static Stream<String> spellings(String secret) {
    byte[] bytes = secret.getBytes(UTF_8);
    // Within a longer text, Base64 starts at one of three offsets, and its last letters vary.
    Stream<String> base64 =
        Stream.of(0, 1, 2)
            .map(skip -> Arrays.copyOfRange(bytes, skip, skip + (bytes.length - skip) / 3 * 3))
            .flatMap(
                part ->
                    Stream.of(Base64.getEncoder(), Base64.getUrlEncoder())
                        .map(encoder -> encoder.encodeToString(part)));
    Stream<String> percent =
        Stream.of(
            URLEncoder.encode(secret, UTF_8), HexFormat.of().withPrefix("%").formatHex(bytes));
    return Stream.of(Stream.of(secret), percent, base64)
        .flatMap(all -> all)
        .flatMap(
            text ->
                Stream.of(
                    text,
                    HexFormat.of().formatHex(text.getBytes(UTF_8)),
                    HexFormat.of().withUpperCase().formatHex(text.getBytes(UTF_8))))
        .distinct();
  }
}
