package dev.gateway.service.events;

import io.netty.channel.EventLoop;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Serves the feeds of one event loop, in rounds. A write costs far more than its bytes, so a round
 * that wrote to many is followed by a rest, and the events that arrive during it share a write.
 */
final class Rounds {
  /** About four times what a write takes, which leaves most of the loop to commands and video. */
  private static final long REST_NANOS_PER_WRITE = 20_000;

  /** A timer for less would delay a few clients and save nothing. */
  private static final long MIN_REST_NANOS = 1_000_000;

  private static final long MAX_REST_NANOS = 100_000_000;

  private final EventLoop loop;
  private final Set<Feed> feeds = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean wanted = new AtomicBoolean();

  // On the loop only.
  private boolean resting;

  Rounds(EventLoop loop) {
    this.loop = loop;
  }

  Set<Feed> feeds() {
    return feeds;
  }

  /** From any thread. It costs one task, however many the feeds and the calls are. */
  void wake() {
    if (!feeds.isEmpty() && wanted.compareAndSet(false, true)) {
      loop.execute(this::serve);
    }
  }

  private void serve() {
    if (resting || !wanted.getAndSet(false)) {
      return;
    }
    long writes = 0;
    for (Feed feed : feeds) {
      writes += feed.pump() ? 1 : 0;
    }
    long rest = Math.min(MAX_REST_NANOS, writes * REST_NANOS_PER_WRITE);
    if (rest >= MIN_REST_NANOS) {
      resting = true;
      loop.schedule(this::resume, rest, TimeUnit.NANOSECONDS);
    }
  }

  private void resume() {
    resting = false;
    serve();
  }
}
