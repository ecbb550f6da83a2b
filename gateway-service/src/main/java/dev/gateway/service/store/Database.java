package dev.gateway.service.store;

import com.zaxxer.hikari.HikariDataSource;
import dev.gateway.service.config.StartupProblem;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.slf4j.LoggerFactory;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteDataSource;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/** SQLite behind one writing thread and a few reading ones, so that no event loop waits for it. */
@Component
public final class Database implements HealthIndicator, AutoCloseable {
  public static final String FILE = "gateway.db";

  private static final int READERS = 2;

  private final GroupCommitter writer;
  private final SteadyClock clock;
  private final HikariDataSource readPool = new HikariDataSource();
  private final JdbcClient reader = JdbcClient.create(readPool);
  private final Scheduler readThreads =
      Schedulers.fromExecutorService(
          Executors.newFixedThreadPool(READERS, new DefaultThreadFactory("database-reader", true)));

  public Database(DataFolder folder) {
    SQLiteConfig config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.WAL);
    // In WAL mode, only FULL syncs at each commit; NORMAL can lose commits to a power cut.
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.setGetGeneratedKeys(false);
    config.enforceForeignKeys(true);
    SQLiteDataSource source = new SQLiteDataSource(config);
    try {
      source.setUrl("jdbc:sqlite:" + folder.privateFile(FILE).toUri());
      // With no ignore pattern, a database of a newer release is refused and left as it is.
      Flyway.configure().dataSource(source).ignoreMigrationPatterns("*:pending").load().migrate();
      folder.syncFolder();
      writer = new GroupCommitter(source.getConnection());
    } catch (IOException | SQLException | FlywayException e) {
      throw new StartupProblem(
          folder.resolve(FILE) + " is damaged, unwritable or from a newer release", e);
    }
    readPool.setDataSource(source);
    readPool.setMaximumPoolSize(READERS);
    clock = new SteadyClock(reader);
    // Ahead of every write that holds one of its readings.
    writeEventually(clock::save);
  }

  /** For the age of what is stored. */
  public SteadyClock clock() {
    return clock;
  }

  /** Completes once the work is on disk, or fails with nothing changed. */
  public CompletableFuture<Void> write(Consumer<Transaction> work) {
    return writer.submit(work, false);
  }

  /**
   * Records something that has already happened: while the disk fails, the work waits, in order.
   * Callers bound how much they leave waiting.
   */
  public CompletableFuture<Void> writeEventually(Consumer<Transaction> work) {
    CompletableFuture<Void> done = writer.submit(work, true);
    done.exceptionally(
        failure -> {
          LoggerFactory.getLogger(Database.class).error("A write was refused", failure);
          return null;
        });
    return done;
  }

  /** Like {@link #write}, upon subscription. */
  public Mono<Void> commit(Consumer<Transaction> work) {
    return Mono.fromFuture(() -> write(work), true);
  }

  public <T> Mono<T> read(Function<JdbcClient, T> query) {
    // Not subscribeOn: a cancellation would interrupt the thread in the middle of a query.
    return Mono.fromFuture(
        () -> CompletableFuture.supplyAsync(() -> query.apply(reader), readThreads::schedule),
        true);
  }

  /** Copies the database as it is at one moment, while writes go on. It blocks. */
  public void copyTo(Path file) throws SQLException {
    // Outside the pool, so that queries do not wait for it.
    try (var connection = readPool.getDataSource().getConnection()) {
      // All pages in one step: between steps, each write would make it start again.
      int code =
          connection
              .unwrap(SQLiteConnection.class)
              .getDatabase()
              .backup("main", file.toString(), null, 100, 50, -1);
      if (code != 0) {
        throw new SQLException("SQLite gave the code " + code);
      }
    }
  }

  /** For start-up and housekeeping, which may block. */
  public JdbcClient blocking() {
    return reader;
  }

  @Override
  public Health health() {
    return writer
        .trouble()
        .map(reason -> Health.down().withDetail("reason", reason))
        .orElseGet(Health::up)
        .build();
  }

  @Override
  public void close() throws SQLException {
    readThreads.dispose();
    readPool.close();
    writer.close();
  }
}
