package dev.gateway.service.web;

import io.netty.channel.Channel;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A time limit that is started and stopped often, at no timer's cost. On the event loop only. */
final class Deadline {
  private final Channel channel;
  private final long nanos;
  private final Runnable onMissed;
  private @Nullable Future<?> timer;
  private boolean running;
  private long due;

  Deadline(Channel channel, Duration limit, Runnable onMissed) {
    this.channel = channel;
    this.nanos = limit.toNanos();
    this.onMissed = onMissed;
  }

  /** Leaves one that is running as it is. */
  void start() {
    if (!running && channel.isOpen()) {
      running = true;
      due = channel.eventLoop().ticker().nanoTime() + nanos;
      if (timer == null) {
        check();
      }
    }
  }

  void stop() {
    running = false;
  }

  /** Also drops the timer, which would keep a closed connection in memory. */
  void cancel() {
    running = false;
    if (timer != null) {
      timer.cancel(false);
      timer = null;
    }
  }

  private void check() {
    timer = null;
    long left = due - channel.eventLoop().ticker().nanoTime();
    if (running && left > 0) {
      timer = channel.eventLoop().schedule(this::check, left, TimeUnit.NANOSECONDS);
    } else if (running) {
      running = false;
      onMissed.run();
    }
  }
}
