package dev.gateway.service.web;

import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundBuffer;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Bounds the total of what the kernel has not taken because clients do not read. Past it, those who
 * hold the most and have not read for the longest are disconnected, so a slow download is not. A
 * client that keeps up never takes the lock.
 */
final class Unsent {
  /** A buffer's objects, and its entry in Netty's queue. */
  private static final int OVERHEAD = 128;

  /** What a client has not read, and when it was last seen to read. */
  private record Backlog(long bytes, long readAt) {
    /** With a second more, so that among those who do read, the one who holds the most goes. */
    double weight(long now) {
      return bytes * ((now - readAt) / 1e9 + 1);
    }
  }

  private final long capacity;

  private final Map<Meter, Backlog> behind = new HashMap<>();

  private long total;

  Unsent(long capacity) {
    this.capacity = capacity;
  }

  Meter meter(Channel channel) {
    return new Meter(channel);
  }

  private void report(Meter meter, long bytes) {
    for (Meter doomed : update(meter, bytes)) {
      // At once where possible, since its own loop may be in the middle of many replies.
      if (doomed.channel.eventLoop().inEventLoop()) {
        doomed.closeIfStillBehind();
      } else {
        doomed.channel.eventLoop().execute(doomed::closeIfStillBehind);
      }
    }
  }

  /** Gives those who have to go. */
  private synchronized List<Meter> update(Meter meter, long bytes) {
    List<Meter> doomed = new ArrayList<>();
    Backlog before =
        bytes == 0 ? behind.remove(meter) : behind.put(meter, new Backlog(bytes, meter.readAt));
    total += bytes - (before == null ? 0 : before.bytes());
    while (total > capacity) {
      long now = meter.now();
      Map.Entry<Meter, Backlog> worst =
          Collections.max(
              behind.entrySet(), Comparator.comparingDouble(it -> it.getValue().weight(now)));
      total -= worst.getValue().bytes();
      doomed.add(worst.getKey());
      behind.remove(worst.getKey());
    }
    return doomed;
  }

  /** Goes first in one channel's pipeline. */
  @SuppressWarnings("FutureReturnValueIgnored") // Nothing is left to do if closing fails.
  final class Meter extends ChannelOutboundHandlerAdapter {
    private final Channel channel;

    /** Netty does not tell when its queue shrinks. */
    private final Deadline recount;

    private volatile boolean isBehind;
    private long counted;
    private long place;
    private long readAt;

    private Meter(Channel channel) {
      this.channel = channel;
      this.recount = new Deadline(channel, Duration.ofMillis(500), this::measure);
    }

    boolean isBehind() {
      return isBehind;
    }

    @Override
    public void flush(ChannelHandlerContext context) {
      context.flush();
      measure();
    }

    @Override
    public void handlerRemoved(ChannelHandlerContext context) {
      recount.cancel();
      if (isBehind) {
        report(this, 0);
      }
    }

    private void measure() {
      ChannelOutboundBuffer queue = channel.unsafe().outboundBuffer();
      boolean was = isBehind;
      if (queue != null && !queue.isEmpty()) {
        // It changes whenever the kernel has taken something.
        long reached = System.identityHashCode(queue.current()) + queue.currentProgress();
        if (!was || reached != place) {
          place = reached;
          readAt = now();
        }
        isBehind = true;
        report(this, count(queue));
        recount.start();
      } else if (was) {
        isBehind = false;
        report(this, 0);
      }
    }

    private long now() {
      return channel.eventLoop().ticker().nanoTime();
    }

    private long count(ChannelOutboundBuffer queue) {
      counted = 0;
      try {
        queue.forEachFlushedMessage(
            message -> {
              counted += OVERHEAD + (message instanceof ByteBuf buffer ? share(buffer) : 0);
              return true;
            });
      } catch (Exception e) {
        throw new IllegalStateException(e);
      }
      return counted;
    }

    /** One picture is in the queues of many viewers. */
    private static int share(ByteBuf buffer) {
      ByteBuf whole = buffer;
      while (whole.unwrap() != null && whole.refCnt() == 1) {
        whole = whole.unwrap();
      }
      return buffer.writerIndex() / Math.max(1, whole.refCnt());
    }

    private void closeIfStillBehind() {
      ChannelOutboundBuffer queue = channel.unsafe().outboundBuffer();
      if (queue != null && !queue.isEmpty()) {
        // From here, since TLS would first wait for its goodbye to be sent.
        channel.unsafe().close(channel.voidPromise());
      }
    }
  }
}
