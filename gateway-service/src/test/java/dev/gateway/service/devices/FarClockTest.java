package dev.gateway.service.devices;

import static java.time.temporal.ChronoUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FarClockTest {
  private static final Instant FAR = Instant.parse("2001-01-01T00:00:00Z");
  private static final Duration HOUR = Duration.ofHours(1);

  private Instant now = Instant.parse("2030-01-31T12:00:00Z");
  private final FarClock clock = new FarClock(FAR, () -> now);

  @ParameterizedTest
  @ValueSource(ints = {0, 20_000, -20_000})
  void anEventKeepsItsAgeWhenThisDateIsSet(int days) {
    now = now.plus(Duration.ofDays(days));

    assertThat(clock.here(FAR.minus(HOUR))).isCloseTo(now.minus(HOUR), within(60, SECONDS));
  }

  @Test
  void noEventIsInTheFuture() {
    assertThat(clock.here(FAR.plus(HOUR))).isEqualTo(now);
  }
}
