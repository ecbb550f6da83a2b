package dev.gateway.service.store;

import dev.gateway.service.web.ApiError;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** The one writer. All writes that arrive during a sync to disk share the next one. */
final class GroupCommitter implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(GroupCommitter.class);
  private static final int MAX_GROUP = 1000;
  private static final Duration RETRY = Duration.ofMillis(500);

  /** SQLite's BUSY, NOMEM, READONLY, IOERR, FULL and CANTOPEN: no fault of the statement. */
  private static final Set<Integer> STORAGE_CODES = Set.of(5, 7, 8, 10, 13, 14);

  private record Write(Consumer<Transaction> work, boolean patient, CompletableFuture<Void> done) {}

  private final Connection connection;
  private final JdbcClient jdbc;
  private final Thread thread = new Thread(this::run, "database-writer");
  private final BlockingDeque<Write> queue = new LinkedBlockingDeque<>();
  private volatile boolean closing;
  private volatile @Nullable String trouble;

  GroupCommitter(Connection connection) {
    this.connection = connection;
    this.jdbc =
        JdbcClient.create(new SingleConnectionDataSource(StatementCache.around(connection), true));
    thread.setDaemon(true);
    thread.start();
  }

  /** A patient write outlasts a failing disk; any other fails with it. */
  CompletableFuture<Void> submit(Consumer<Transaction> work, boolean patient) {
    Write write = new Write(work, patient, new CompletableFuture<>());
    queue.add(write);
    return write.done();
  }

  /** Why the last write failed, until one succeeds. */
  Optional<String> trouble() {
    return Optional.ofNullable(trouble);
  }

  private void run() {
    try {
      while (!closing || (!queue.isEmpty() && trouble == null)) {
        List<Write> group = new ArrayList<>(List.of(queue.take()));
        queue.drainTo(group, MAX_GROUP);
        commit(group);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void commit(List<Write> group) throws InterruptedException {
    Transaction transaction = new Transaction(jdbc);
    try {
      execute("BEGIN IMMEDIATE");
      group.forEach(write -> write.work().accept(transaction));
      execute("COMMIT");
    } catch (SQLException | RuntimeException | OutOfMemoryError e) {
      rollBack();
      recover(group, e);
      return;
    }
    if (trouble != null) {
      trouble = null;
      LOG.info("The database can be written again");
    }
    for (Runnable followUp : transaction.followUps()) {
      try {
        followUp.run();
      } catch (RuntimeException e) {
        LOG.error("A task after a commit failed", e);
      }
    }
    group.forEach(write -> write.done().complete(null));
  }

  private void recover(List<Write> group, Throwable failure) throws InterruptedException {
    Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
    boolean storage =
        cause instanceof SQLException sql && STORAGE_CODES.contains(sql.getErrorCode());
    if (storage || cause instanceof OutOfMemoryError) {
      waitForStorage(group, String.valueOf(cause.getMessage()));
    } else if (group.size() == 1) {
      group.get(0).done().completeExceptionally(failure);
    } else {
      // One write is at fault. The first is tried alone, and the rest keep their order behind it.
      putBack(group.subList(1, group.size()));
      commit(group.subList(0, 1));
    }
  }

  private void waitForStorage(List<Write> group, String reason) throws InterruptedException {
    if (trouble == null) {
      LOG.error("The database cannot be written: {}", reason);
    }
    trouble = reason;
    List<Write> all = new ArrayList<>(group);
    queue.drainTo(all);
    var refusal =
        new ApiError(
            HttpStatus.SERVICE_UNAVAILABLE,
            "storage-unavailable",
            "Nothing was changed, as the data folder cannot be written: " + reason);
    all.stream()
        .filter(write -> !write.patient())
        .forEach(write -> write.done().completeExceptionally(refusal));
    putBack(all.stream().filter(Write::patient).toList());
    if (queue.isEmpty()) {
      // Only a write can show that the trouble is over, and an idle gateway makes none.
      submit(probe -> probe.sql("PRAGMA user_version = 0").update(), true);
    }
    Thread.sleep(RETRY.toMillis());
  }

  private void putBack(List<Write> writes) {
    for (int i = writes.size() - 1; i >= 0; i--) {
      queue.addFirst(writes.get(i));
    }
  }

  private void execute(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  private void rollBack() {
    try {
      execute("ROLLBACK");
    } catch (SQLException e) {
      LOG.debug("SQLite had already rolled back", e);
    }
  }

  /** Writes what is queued first, unless the disk is failing. */
  @Override
  public void close() throws SQLException {
    closing = true;
    submit(wakeUp -> {}, false);
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    connection.close();
  }
}
