package dev.gateway.service.events;

import static java.util.Objects.requireNonNull;

import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.slf4j.LoggerFactory;
import reactor.core.Disposable;

/**
 * One client's place in the journal. It has one write outstanding at most, so a slow client costs a
 * cursor and one batch, and catches up from the disk.
 */
public final class Feed implements Disposable {
  private static final int DISK_BATCH = 500;

  private final Journal journal;
  private final EventFilter filter;
  private final Channel channel;
  private final Function<List<EventLine>, ChannelFuture> writer;
  private final Set<Feed> neighbours;

  /** The latest unsent reading of each device and type. */
  private final Map<String, EventLine> telemetry = new ConcurrentHashMap<>();

  private volatile boolean disposed;

  // On the channel's event loop only.
  private long cursor;
  private boolean busy;
  private boolean woken;

  /**
   * Creates a feed that does nothing until it is started.
   *
   * @param writer writes and flushes a batch, on the channel's event loop
   */
  public Feed(
      Journal journal,
      EventFilter filter,
      long after,
      Channel channel,
      Function<List<EventLine>, ChannelFuture> writer) {
    this.journal = journal;
    this.filter = filter;
    this.cursor = after;
    this.channel = channel;
    this.writer = writer;
    this.neighbours = journal.feeds().on(channel.eventLoop());
  }

  public void start() {
    neighbours.add(this);
    if (disposed) {
      neighbours.remove(this);
    }
    channel.eventLoop().execute(this::pump);
  }

  /** All that passes the filter up to this id has been written to the channel. */
  public long cursor() {
    return cursor;
  }

  /** Says whether the reading is wanted. */
  boolean offer(String key, EventLine reading) {
    boolean wanted = filter.passes(reading);
    if (wanted) {
      telemetry.put(key, reading);
    }
    return wanted;
  }

  /** For catching up, which does not wait for the next round. */
  private void wake() {
    if (!woken) {
      woken = true;
      channel
          .eventLoop()
          .execute(
              () -> {
                woken = false;
                pump();
              });
    }
  }

  /** Sends what there is, on the channel's event loop, and says whether it wrote. */
  boolean pump() {
    if (busy || disposed) {
      return false;
    }
    Batch<EventLine> batch = journal.fromMemory(cursor, filter);
    if (batch != null) {
      return send(batch);
    }
    busy = true;
    journal
        .fromDisk(cursor, filter, DISK_BATCH, Batch.STREAM_BYTES)
        .map(
            read ->
                new Batch<>(
                    read.events().stream().map(EventLine::new).toList(), read.cursor(), true))
        .subscribe(
            read -> channel.eventLoop().execute(() -> send(read)),
            failure -> {
              LoggerFactory.getLogger(Feed.class).error("The journal could not be read", failure);
              channel.close();
            });
    return false;
  }

  private boolean send(Batch<EventLine> batch) {
    if (disposed) {
      return false;
    }
    cursor = batch.cursor();
    List<EventLine> lines = batch.events();
    if (!telemetry.isEmpty()) {
      lines = new ArrayList<>(lines);
      for (String key : List.copyOf(telemetry.keySet())) {
        lines.add(requireNonNull(telemetry.remove(key)));
      }
    }
    ChannelFuture written = lines.isEmpty() ? null : writer.apply(lines);
    busy = written != null && !written.isDone();
    if (written != null && busy) {
      written.addListener(
          done -> {
            busy = false;
            wake();
          });
    } else if (batch.more()) {
      wake();
    }
    return written != null;
  }

  @Override
  public void dispose() {
    disposed = true;
    neighbours.remove(this);
  }
}
