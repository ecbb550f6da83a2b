package dev.gateway.service.store;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Tells how old stored things are, in milliseconds that no setting of the date can move. An edge
 * box may boot decades off, and by its wall clock everything would be past retention at once.
 *
 * <p>It begins at the wall clock's reading when the database is made, and then follows the
 * monotonic clock. Only differences mean anything.
 */
public final class SteadyClock {
  /** A longer time between two runs cannot be told from a wrong date, so it counts as none. */
  private static final Duration LONGEST_PAUSE = Duration.ofDays(1);

  private final long startNanos = System.nanoTime();
  private final long start;

  SteadyClock(JdbcClient jdbc) {
    long wall = System.currentTimeMillis();
    long resumed =
        jdbc.sql("SELECT steady, wall FROM steady_clock")
            .query((row, number) -> row.getLong(1) + believed(wall - row.getLong(2)))
            .optional()
            .orElse(wall);
    // Events are newer than the last save, and it must not go back behind them.
    start =
        Math.max(
            resumed,
            jdbc.sql("SELECT written FROM event ORDER BY id DESC LIMIT 1")
                .query(Long.class)
                .optional()
                .orElse(resumed));
  }

  private static long believed(long pause) {
    return pause < 0 || pause > LONGEST_PAUSE.toMillis() ? 0 : pause;
  }

  public long millis() {
    return start + TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
  }

  /** Its reading that long ago. */
  public long ago(Duration time) {
    return millis() - time.toMillis();
  }

  void save(Transaction transaction) {
    transaction
        .sql("REPLACE INTO steady_clock (id, steady, wall) VALUES (1, ?, ?)")
        .params(millis(), System.currentTimeMillis())
        .update();
  }
}
