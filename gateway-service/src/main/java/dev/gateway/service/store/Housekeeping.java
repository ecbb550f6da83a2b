package dev.gateway.service.store;

import io.netty.util.concurrent.DefaultThreadFactory;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Applies every retention limit, at start and then every few seconds. */
@Component
final class Housekeeping implements AutoCloseable {
  private static final Duration INTERVAL = Duration.ofSeconds(5);

  /** How much the steady clock of an idle gateway can lose if it restarts with a wrong date. */
  private static final int SAVE_MINUTES = 10;

  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(new DefaultThreadFactory("housekeeping", true));

  Housekeeping(List<Retention> kept, Database database) {
    timer.scheduleWithFixedDelay(
        () -> database.write(database.clock()::save), SAVE_MINUTES, SAVE_MINUTES, TimeUnit.MINUTES);
    timer.scheduleWithFixedDelay(
        () -> kept.forEach(this::prune), 0, INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
  }

  private void prune(Retention data) {
    try {
      boolean more = true;
      while (more && !timer.isShutdown()) {
        more = data.prune();
      }
    } catch (RuntimeException e) {
      // The writer has already said why, if the disk is at fault.
      LoggerFactory.getLogger(Housekeeping.class).debug("Pruning failed and will be retried", e);
    }
  }

  @Override
  public void close() {
    timer.shutdown();
  }
}
