package dev.gateway.clips;

import static java.util.Objects.requireNonNullElse;

import dev.gateway.device.DeviceError;
import dev.gateway.device.shape.Doc;
import dev.gateway.device.shape.InvalidInput;
import dev.gateway.promise.Provided;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Which clips are wanted. One with no time matches only when neither end of the span is given. */
@Provided
public record SyncRequest(
    @Doc("Only clips that began at this time or later.") @Nullable Instant from,
    @Doc("Only clips that began before this time.") @Nullable Instant to,
    @Doc("Only these types, such as impact. Left out or empty, all.")
        @Size(max = 64, message = "must hold at most {max} types")
        @Nullable List<String> types,
    @Doc("Only these lenses, such as front. Left out or empty, all.")
        @Size(max = 64, message = "must hold at most {max} directions")
        @Nullable List<String> directions) {
  public static final SyncRequest ALL = new SyncRequest(null, null, null, null);

  public SyncRequest {
    if (from != null && to != null && to.isBefore(from)) {
      throw new InvalidInput("to", "must not be before from");
    }
  }

  public boolean matches(Clip clip) {
    Instant time = clip.time();
    return (from == null || (time != null && !time.isBefore(from)))
        && (to == null || (time != null && time.isBefore(to)))
        && allows(types, clip.type())
        && allows(directions, clip.direction());
  }

  /** A misspelt word would match no clip, and the sync would end as done. */
  void requireOnly(ClipSource.Words words) {
    requireOnly("types", types, words.types());
    requireOnly("directions", directions, words.directions());
  }

  private static void requireOnly(String field, @Nullable List<String> wanted, Set<String> known) {
    for (String word : requireNonNullElse(wanted, List.<String>of())) {
      if (known.stream().noneMatch(word::equalsIgnoreCase)) {
        throw new DeviceError(
            DeviceError.Kind.INVALID,
            "invalid-input",
            "%s holds '%s', but this device's clips have %s"
                .formatted(
                    field,
                    word,
                    known.isEmpty() ? "none" : String.join(", ", new TreeSet<>(known))));
      }
    }
  }

  private static boolean allows(@Nullable List<String> wanted, @Nullable String value) {
    return wanted == null
        || wanted.isEmpty()
        || (value != null && wanted.stream().anyMatch(value::equalsIgnoreCase));
  }
}
