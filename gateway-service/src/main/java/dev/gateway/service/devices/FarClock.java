package dev.gateway.service.devices;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;

/** Turns another gateway's times into this one's, also after this one's date has been set. */
final class FarClock {
  /** Less may be the time between the readings of two clocks, and would shuffle close events. */
  private static final Duration MIN_STEP = Duration.ofSeconds(1);

  private final InstantSource wall;
  private final Instant far;
  private final Instant near;
  private final long nanos = System.nanoTime();

  /** From what the far clock shows now. */
  FarClock(Instant far, InstantSource wall) {
    this.wall = wall;
    this.far = far;
    this.near = wall.instant();
  }

  /** It is never in the future. */
  Instant here(Instant time) {
    Instant now = wall.instant();
    Duration step = Duration.between(near.plusNanos(System.nanoTime() - nanos), now);
    Instant start = step.abs().compareTo(MIN_STEP) < 0 ? near : near.plus(step);
    Instant here = start.plus(Duration.between(far, time));
    return (here.isAfter(now) ? now : here).truncatedTo(ChronoUnit.MILLIS);
  }
}
