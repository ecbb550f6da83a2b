package dev.gateway.service.recordings.sync;

import dev.gateway.clips.Clip;
import dev.gateway.service.recordings.ArchiveTime;
import dev.gateway.service.store.Database;
import dev.gateway.service.store.Transaction;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What is known of each name that a device has listed. Every method blocks. */
@Component
final class Ledger {
  /** Long enough for a card that is taken out and put back. */
  private static final Duration MEMORY = Duration.ofDays(90);

  /**
   * One name; the migration explains the columns.
   *
   * @param stored whether the archive has the copy, as far as the database knows
   */
  record Entry(
      @Nullable Long time,
      long made,
      @Nullable Long size,
      @Nullable String head,
      @Nullable String recording,
      boolean stored,
      boolean doubtful,
      boolean absent,
      long part) {

    /** Whether it may now be another clip of the same name. */
    boolean isStale(Clip clip) {
      return absent || !Objects.equals(time, millis(clip));
    }
  }

  private static final String SELECT =
      "SELECT c.*, NOT r.missing AS stored FROM clip c LEFT JOIN recording r ON r.id = c.recording WHERE c.device = ?";

  private final Database database;

  Ledger(Database database) {
    this.database = database;
  }

  static Map<String, Entry> all(JdbcClient jdbc, String device) {
    Map<String, Entry> entries = new HashMap<>();
    jdbc.sql(SELECT)
        .param(device)
        .query(
            row -> {
              entries.put(row.getString("name"), entry(row));
            });
    return entries;
  }

  Optional<Entry> find(String device, Clip clip) {
    return database
        .blocking()
        .sql(SELECT + " AND c.name = ?")
        .params(device, clip.name())
        .query((row, number) -> entry(row))
        .optional();
  }

  private static Entry entry(ResultSet row) throws SQLException {
    return new Entry(
        row.getObject("time") == null ? null : row.getLong("time"),
        row.getLong("made"),
        row.getObject("size") == null ? null : row.getLong("size"),
        row.getString("head"),
        row.getString("recording"),
        row.getBoolean("stored"),
        row.getBoolean("doubtful"),
        row.getObject("absent") != null,
        row.getLong("part"));
  }

  /** Takes in a whole list, and gives the entries as they are afterwards. */
  Map<String, Entry> reconcile(String device, List<Clip> clips, boolean finalFiles) {
    JdbcClient jdbc = database.blocking();
    long now = ArchiveTime.now(jdbc);
    long before =
        jdbc.sql("SELECT listed FROM sync WHERE device = ? AND listed IS NOT NULL")
            .param(device)
            .query(Long.class)
            .optional()
            .orElse(Long.MIN_VALUE);
    Map<String, Entry> unlisted = all(jdbc, device);
    List<Clip> fresh = new ArrayList<>();
    for (Clip clip : clips) {
      Entry known = unlisted.remove(clip.name());
      if (known == null || known.isStale(clip)) {
        fresh.add(clip);
      }
    }
    // After a reset of the clock, the clip that is being written is the newest of the new ones
    // only.
    Set<Clip> open = finalFiles ? Set.of() : Newest.of(fresh);
    write(
        transaction -> {
          for (Clip clip : fresh) {
            enter(transaction, device, clip, made(clip, before, now), open.contains(clip));
          }
          unlisted.forEach(
              (name, entry) -> {
                if (!entry.absent()) {
                  update(transaction, device, name, "absent = ?", database.clock().millis());
                }
              });
          transaction
              .sql(
                  "DELETE FROM clip WHERE device = ? AND absent IS NOT NULL AND (absent < ? OR recording IS NULL)")
              .params(device, database.clock().ago(MEMORY))
              .update();
          transaction
              .sql(
                  "INSERT INTO sync (device, listed) VALUES (?, ?) ON CONFLICT DO UPDATE SET listed = excluded.listed")
              .params(device, now)
              .update();
        });
    return all(jdbc, device);
  }

  /** A clip that the list before lacked was made since then, whatever the device's clock said. */
  private static long made(Clip clip, long before, long now) {
    return Math.min(now, Math.max(before, Objects.requireNonNullElse(millis(clip), now)));
  }

  /** For a clip that a device offers outside of any list. */
  void offer(String device, Clip clip) {
    long now = ArchiveTime.now(database.blocking());
    write(
        transaction -> {
          enter(transaction, device, clip, now, false);
          update(transaction, device, clip.name(), "made = ?", now);
        });
  }

  private static void enter(
      Transaction transaction, String device, Clip clip, long made, boolean doubtful) {
    transaction
        .sql(
            """
            INSERT INTO clip (device, name, time, made, doubtful) VALUES (?, ?, ?, ?, ?)
            ON CONFLICT DO UPDATE SET time = excluded.time, absent = NULL,
              doubtful = recording IS NOT NULL OR excluded.doubtful
            """)
        .params(device, clip.name())
        .param(millis(clip))
        .params(made, doubtful)
        .update();
  }

  /** How much of an unfinished copy is safe, and the size that the device told for the whole. */
  void progress(String device, Clip clip, @Nullable Long size, long part) {
    write(
        transaction ->
            update(
                transaction,
                device,
                clip.name(),
                "recording = NULL, size = ?, part = ?",
                size,
                part));
  }

  static void copied(
      Transaction transaction, String device, Clip clip, String recording, Fingerprint copy) {
    update(
        transaction,
        device,
        clip.name(),
        "recording = ?, size = ?, head = ?, part = 0",
        recording,
        copy.size(),
        copy.head());
  }

  void setDoubtful(String device, Clip clip, boolean doubtful) {
    write(transaction -> update(transaction, device, clip.name(), "doubtful = ?", doubtful));
  }

  /** The name stands for other bytes than those that were copied. */
  void changed(String device, Clip clip) {
    long now = ArchiveTime.now(database.blocking());
    write(
        transaction ->
            update(
                transaction,
                device,
                clip.name(),
                "recording = NULL, size = NULL, head = NULL, part = 0, doubtful = 1, made = ?",
                now));
  }

  private static void update(
      Transaction transaction,
      String device,
      String name,
      String columns,
      @Nullable Object... values) {
    JdbcClient.StatementSpec statement =
        transaction.sql("UPDATE clip SET " + columns + " WHERE device = ? AND name = ?");
    for (Object value : values) {
      statement = statement.param(value);
    }
    statement.params(device, name).update();
  }

  private void write(Consumer<Transaction> work) {
    database.commit(work).block();
  }

  private static @Nullable Long millis(Clip clip) {
    Instant time = clip.time();
    return time == null ? null : time.toEpochMilli();
  }
}
