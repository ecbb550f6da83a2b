package dev.gateway.clips;

import dev.gateway.promise.Internal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A position in decimal degrees, at a time in UTC.
 *
 * @param altitude metres above mean sea level
 * @param speed metres a second
 */
@Internal
public record Fix(
    Instant time,
    double latitude,
    double longitude,
    @Nullable Double altitude,
    @Nullable Double speed) {}
