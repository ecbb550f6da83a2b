package dev.gateway.harness;

import dev.gateway.async.Allowance;
import dev.gateway.session.SessionOptions;
import java.time.Duration;

/** Session options for tests. Retries follow within 50 ms in all of them. */
public record Timing(Duration timeout, Duration probeInterval, int queueLength, Duration maxWait) {
  /** No time-out fires, even on a loaded machine. */
  public static final Timing PATIENT =
      new Timing(Duration.ofSeconds(20), Duration.ofMillis(50), 100, Duration.ofMinutes(1));

  /**
   * For tests of silence. A loaded machine may time out on a healthy device too, so hold the
   * commands that must succeed.
   */
  public static final Timing IMPATIENT = PATIENT.withTimeout(Duration.ofMillis(600));

  public Timing withTimeout(Duration other) {
    return new Timing(other, probeInterval, queueLength, maxWait);
  }

  /** No probe follows the first, so a fault meets the test's own request. */
  public Timing withoutProbes() {
    return new Timing(timeout, Duration.ofHours(1), queueLength, maxWait);
  }

  public Timing withQueueLength(int other) {
    return new Timing(timeout, probeInterval, other, maxWait);
  }

  public Timing withMaxWait(Duration other) {
    return new Timing(timeout, probeInterval, queueLength, other);
  }

  public SessionOptions options() {
    Duration minBackoff = Duration.ofMillis(10);
    Duration maxBackoff = Duration.ofMillis(50);
    return new SessionOptions(
        timeout,
        timeout,
        probeInterval,
        minBackoff,
        maxBackoff,
        queueLength,
        maxWait,
        new Allowance(16 << 20));
  }
}
