package dev.gateway.service.recordings;

import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * The time by which clean-up orders recordings. By a clock that has been set back, the newest ones
 * would look the oldest, and be the first to go.
 */
public final class ArchiveTime {
  private ArchiveTime() {}

  /** The wall clock, or just past the newest recording if that is later. It blocks. */
  public static long now(JdbcClient jdbc) {
    long newest =
        jdbc.sql("SELECT coalesce(max(made), 0) FROM recording WHERE NOT protected AND NOT missing")
            .query(Long.class)
            .single();
    long wall = System.currentTimeMillis();
    return newest > wall ? newest + 1 : wall;
  }
}
