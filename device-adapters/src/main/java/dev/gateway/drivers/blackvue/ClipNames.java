package dev.gateway.drivers.blackvue;

import static java.util.Map.entry;
import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.gateway.clips.Clip;
import dev.gateway.clips.ClipSource;
import dev.gateway.device.shape.Json;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a video's name tells. The letters are those that acolomba/blackvuesync lists. */
final class ClipNames {
  /** Anything else could lead out of the folder of recordings, or carry a query. */
  private static final Pattern SAFE = Pattern.compile("\\w[\\w-]{0,99}\\.(?i:mp4)");

  private static final Pattern PARTS =
      Pattern.compile("(?<time>\\d{8}_\\d{6})_(?<type>[A-Z])(?<lens>[FRIO]?)[A-Z]?\\.(?i:mp4)");
  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("uuuuMMdd_HHmmss", Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);
  private static final String UNKNOWN = "unknown";
  private static final Map<String, String> ROUTINE = Map.of("N", "normal", "P", "parking");
  private static final Map<String, String> EVENTS =
      Map.ofEntries(
          entry("E", "event"),
          entry("M", "manual"),
          entry("I", "impact"),
          entry("O", "overspeed"),
          entry("A", "acceleration"),
          entry("T", "cornering"),
          entry("B", "braking"),
          entry("R", "geofence-enter"),
          entry("X", "geofence-exit"),
          entry("G", "geofence-pass"),
          entry("D", "drowsy"),
          entry("L", "distracted"),
          entry("Y", "seat-belt"),
          entry("F", "driver-undetected"));

  static final ClipSource.Words WORDS =
      new ClipSource.Words(
          Stream.of(ROUTINE.values(), EVENTS.values(), List.of(UNKNOWN))
              .flatMap(Collection::stream)
              .collect(toUnmodifiableSet()),
          Stream.of(Lens.values()).map(Json::name).collect(toUnmodifiableSet()));

  private ClipNames() {}

  static boolean isSafe(String name) {
    return SAFE.matcher(name).matches();
  }

  /** A name of an unknown form still gives a clip, so that it is copied. */
  static Clip clip(String name, ZoneId zone) {
    Matcher parts = PARTS.matcher(name);
    if (!parts.matches()) {
      return new Clip(name, Clip.Media.VIDEO, UNKNOWN, false, null, null);
    }
    String letter = parts.group("type");
    return new Clip(
        name,
        Clip.Media.VIDEO,
        EVENTS.getOrDefault(letter, ROUTINE.getOrDefault(letter, UNKNOWN)),
        EVENTS.containsKey(letter),
        time(parts.group("time"), zone),
        Lens.of(parts.group("lens")).map(Json::name).orElse(null));
  }

  static Optional<String> thumbnail(String name) {
    return parts(name).map(parts -> name.substring(0, parts.end("lens")) + ".thm");
  }

  /** All lenses share one track. */
  static Optional<String> track(String name) {
    return parts(name).map(parts -> name.substring(0, parts.end("type")) + ".gps");
  }

  private static Optional<Matcher> parts(String name) {
    return Optional.of(PARTS.matcher(name)).filter(Matcher::matches);
  }

  /** In an hour that the zone repeats or skips, the offset from before the change holds. */
  private static @Nullable Instant time(String clock, ZoneId zone) {
    try {
      return LocalDateTime.parse(clock, CLOCK).atZone(zone).toInstant();
    } catch (DateTimeParseException e) {
      return null;
    }
  }
}
