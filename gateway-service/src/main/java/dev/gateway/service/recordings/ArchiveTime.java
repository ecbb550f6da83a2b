package dev.gateway.service.recordings;

import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * The time by which clean-up orders recordings. By a clock that has been set back, the newest ones
 * would look the oldest, and be the first to go.
 */
public final class ArchiveTime {
  private ArchiveTime() {}

  /** Milliseconds to add to the wall clock for it to be past every recording. It blocks. */
  public static long correction(JdbcClient jdbc) {
    long newest =
        jdbc.sql("SELECT coalesce(max(made), 0) FROM recording WHERE NOT protected AND NOT missing")
            .query(Long.class)
            .single();
    long behind = newest - System.currentTimeMillis();
    return behind > 0 ? behind + 1 : 0;
  }

  /** It blocks. */
  public static long now(JdbcClient jdbc) {
    return correction(jdbc) + System.currentTimeMillis();
  }
}
