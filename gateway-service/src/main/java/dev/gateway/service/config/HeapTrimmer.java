package dev.gateway.service.config;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.publisher.Flux;

/**
 * Keeps the heap near the size of what is alive. In Java 25, unlike 17, the serial collector lets
 * old garbage pile up to -Xmx before it collects any, so a gateway would grow for hours. This asks
 * for a collection whenever the old generation has grown, which is what Java 17 does by itself.
 */
@Component
final class HeapTrimmer implements AutoCloseable {
  private static final Duration INTERVAL = Duration.ofSeconds(5);

  private final Disposable.Swap timer = Disposables.swap();

  @EventListener(ApplicationReadyEvent.class)
  void start() {
    if (Runtime.version().feature() > 21) {
      ManagementFactory.getMemoryPoolMXBeans().stream()
          .filter(pool -> pool.getName().equals("Tenured Gen"))
          .forEach(
              old ->
                  timer.update(
                      trim(
                          Flux.interval(INTERVAL),
                          () -> old.getUsage().getCommitted(),
                          System::gc)));
    }
  }

  static Disposable trim(Flux<?> ticks, LongSupplier size, Runnable collect) {
    AtomicLong settled = new AtomicLong();
    return ticks
        .filter(tick -> size.getAsLong() > settled.get())
        .subscribe(
            tick -> {
              collect.run();
              settled.set(size.getAsLong());
            });
  }

  @Override
  public void close() {
    timer.dispose();
  }
}
