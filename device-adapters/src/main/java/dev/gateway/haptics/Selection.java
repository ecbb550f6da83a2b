package dev.gateway.haptics;

import dev.gateway.device.shape.InvalidInput;
import dev.gateway.promise.Provided;
import org.jspecify.annotations.Nullable;

/** One playback, those of one pattern, or with neither member all. */
@Provided
public record Selection(@Nullable Long playback, @Nullable String pattern) {
  public static final Selection ALL = new Selection(null, null);

  public Selection {
    requireOne(playback, pattern);
  }

  static void requireOne(@Nullable Long playback, @Nullable String pattern) {
    if (playback != null && pattern != null) {
      throw new InvalidInput("pattern", "cannot be given together with playback");
    }
  }

  public boolean includes(long id, @Nullable String name) {
    return (playback == null || playback == id) && (pattern == null || pattern.equals(name));
  }
}
