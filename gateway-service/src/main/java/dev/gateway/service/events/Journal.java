package dev.gateway.service.events;

import dev.gateway.device.shape.Json;
import dev.gateway.service.config.GatewayProperties;
import dev.gateway.service.store.ContextsColumn;
import dev.gateway.service.store.Database;
import dev.gateway.service.store.Excess;
import dev.gateway.service.store.Retention;
import dev.gateway.service.store.Transaction;
import dev.gateway.session.Times;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import reactor.core.Disposable;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

/** Every event, in one order. No client sees an event before it is on disk. */
@Service
public final class Journal implements Retention {
  private static final int MAX_UNWRITTEN = 20_000;
  private static final int PRUNE_STEP = 5000;

  /** More events than a gateway writes in a second, on average. */
  private static final long IDS_PER_SECOND = 10_000;

  private final Database database;
  private final GatewayProperties.Events limits;
  private final RecentEvents recent;
  private final Feeds feeds = new Feeds();
  private final AtomicInteger unwritten = new AtomicInteger();
  private final AtomicLong dropped = new AtomicLong();

  /** Not the span of the ids, which a restore stretches. */
  private final AtomicLong kept;

  /** Events up to this id are gone, or about to be. */
  private final AtomicLong pruned;

  private final List<Consumer<GatewayEvent>> watchers = new CopyOnWriteArrayList<>();
  private final List<Consumer<EventLine>> listeners = new CopyOnWriteArrayList<>();
  private final List<BiConsumer<Transaction, GatewayEvent>> followers =
      new CopyOnWriteArrayList<>();

  public Journal(Database database, GatewayProperties properties) {
    this.database = database;
    this.limits = properties.events();
    long head = number("SELECT seq FROM sqlite_sequence WHERE name = 'event'").orElse(0L);
    this.recent = new RecentEvents(head);
    this.kept = new AtomicLong(number("SELECT count(*) FROM event").orElse(0L));
    this.pruned =
        new AtomicLong(number("SELECT id - 1 FROM event ORDER BY id LIMIT 1").orElse(head));
  }

  private Optional<Long> number(String query, Object... parameters) {
    return database.blocking().sql(query).params(parameters).query(Long.class).optional();
  }

  /** Adds an event as part of the change that it tells of. */
  public void append(Transaction transaction, String device, String type, Object data) {
    append(transaction, device, type, data, Set.of());
  }

  /** The same, for only the tokens that have one of these contexts, if there are any. */
  public void append(
      Transaction transaction, String device, String type, Object data, Set<String> contexts) {
    insert(transaction, Times.now(), device, type, Json.tree(data), contexts);
  }

  /** The same, for something that happened earlier. */
  public void append(
      Transaction transaction,
      Instant time,
      String device,
      String type,
      JsonNode data,
      Set<String> contexts) {
    insert(transaction, time, device, type, data, contexts);
  }

  /**
   * Adds an event that a device caused, together with any state that goes with it. If the disk
   * falls too far behind, the newest events are dropped and a gap takes their place.
   */
  public void record(
      @Nullable String device, String type, Object data, Consumer<Transaction> alongside) {
    record(device, type, data, Set.of(), alongside);
  }

  /** The same, for only the tokens that have one of these contexts, if there are any. */
  public void record(
      @Nullable String device,
      String type,
      Object data,
      Set<String> contexts,
      Consumer<Transaction> alongside) {
    if (unwritten.get() >= MAX_UNWRITTEN) {
      if (dropped.getAndIncrement() == 0) {
        database.writeEventually(this::recordLoss);
      }
      return;
    }
    unwritten.incrementAndGet();
    Instant time = Times.now();
    JsonNode json = Json.tree(data);
    database
        .writeEventually(
            alongside.andThen(
                transaction -> insert(transaction, time, device, type, json, contexts)))
        .whenComplete((done, failure) -> unwritten.decrementAndGet());
  }

  /**
   * Ends a restored journal with a gap, whose id is beyond all that the gateway can have given out
   * since the backup. It goes by the clock, since one backup may be restored more than once.
   */
  public void markRestored(Transaction transaction) {
    long head = head();
    long beyond =
        Math.max(head + 86_400 * IDS_PER_SECOND, Instant.now().getEpochSecond() * IDS_PER_SECOND);
    transaction.sql("DELETE FROM sqlite_sequence WHERE name = 'event'").update();
    transaction.sql("INSERT INTO sqlite_sequence VALUES ('event', ?)").param(beyond).update();
    insert(
        transaction,
        Times.now(),
        null,
        GatewayEvent.GAP,
        Json.object().put("reason", "restored").put("after", head),
        Set.of());
  }

  private void recordLoss(Transaction transaction) {
    long lost = dropped.get();
    insert(
        transaction,
        Times.now(),
        null,
        GatewayEvent.GAP,
        Json.object().put("reason", "overflow").put("lost", lost),
        Set.of());
    transaction.afterCommit(
        () -> {
          if (dropped.addAndGet(-lost) > 0) {
            database.writeEventually(this::recordLoss);
          }
        });
  }

  private void insert(
      Transaction transaction,
      Instant time,
      @Nullable String device,
      String type,
      JsonNode data,
      Set<String> contexts) {
    long id =
        transaction
            .sql(
                "INSERT INTO event (time, written, device, type, data, contexts) VALUES (?, ?, ?, ?, ?, ?) RETURNING id")
            .param(time.toEpochMilli())
            .param(database.clock().millis())
            .param(device)
            .param(type)
            .param(Json.text(data))
            .param(ContextsColumn.write(contexts))
            .query(Long.class)
            .single();
    GatewayEvent event = new GatewayEvent(id, time, device, type, data);
    EventLine line = new EventLine(event, contexts);
    transaction.afterCommit(
        () -> {
          kept.incrementAndGet();
          recent.add(line);
          feeds.wake();
          listeners.forEach(listener -> listener.accept(line));
        });
    followers.forEach(follower -> follower.accept(transaction, event));
  }

  /** What the follower writes about an event is committed with that event, or not at all. */
  public void follow(BiConsumer<Transaction, GatewayEvent> follower) {
    followers.add(follower);
  }

  /**
   * Hands a reading to the open streams, and keeps nothing.
   *
   * @param subject tells apart readings of one device and type that must not replace each other
   */
  public void telemetry(@Nullable String device, String type, String subject, JsonNode data) {
    telemetry(device, type, subject, data, Set.of());
  }

  /** The same, for only the tokens that have one of these contexts, if there are any. */
  public void telemetry(
      @Nullable String device, String type, String subject, JsonNode data, Set<String> contexts) {
    watchers.forEach(
        watcher -> watcher.accept(new GatewayEvent(null, Times.now(), device, type, data)));
    if (!feeds.isEmpty()) {
      EventLine line =
          new EventLine(new GatewayEvent(null, Times.now(), device, type, data), contexts);
      feeds.offer(line, subject);
    }
  }

  /** Whether telemetry could reach anyone now. */
  public boolean hasAudience() {
    return !feeds.isEmpty() || !watchers.isEmpty();
  }

  /** The id of the newest event. */
  public long head() {
    return recent.head();
  }

  /** The watcher is called on the sender's thread, so it must be quick. */
  public Disposable watchTelemetry(Consumer<GatewayEvent> watcher) {
    watchers.add(watcher);
    return () -> watchers.remove(watcher);
  }

  /** The listener hears of each event once it is on disk, on the writer's thread. */
  public Disposable listen(Consumer<EventLine> listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  long pruned() {
    return pruned.get();
  }

  Feeds feeds() {
    return feeds;
  }

  /** Null if the disk has to be read. */
  @Nullable Batch<EventLine> fromMemory(long cursor, EventFilter filter) {
    return cursor < pruned.get() ? null : recent.after(cursor, filter);
  }

  /** The events after a cursor, or else a gap that tells of those that cannot be had. */
  Mono<Batch<GatewayEvent>> fromDisk(long cursor, EventFilter filter, int limit, int maxBytes) {
    return database.read(
        jdbc -> {
          long head = head();
          if (cursor > head) {
            return new Batch<>(List.of(gap(head, "unknown-cursor", cursor)), head, false);
          }
          Batch<GatewayEvent> batch =
              EventQuery.between(jdbc, cursor, head, filter, limit, maxBytes);
          // Looked at after the query, so that it covers whatever was pruned during it.
          long gone = pruned.get();
          if (cursor >= gone) {
            return batch;
          }
          List<GatewayEvent> events = new ArrayList<>(List.of(gap(gone, "retention", cursor)));
          Batch<GatewayEvent> rest =
              EventQuery.between(jdbc, gone, head, filter, limit - 1, maxBytes);
          if (pruned.get() > gone) {
            return new Batch<>(events, gone, true);
          }
          events.addAll(rest.events());
          return new Batch<>(events, rest.cursor(), rest.more());
        });
  }

  private static GatewayEvent gap(long id, String reason, long after) {
    return new GatewayEvent(
        id,
        Times.now(),
        null,
        GatewayEvent.GAP,
        Json.object().put("reason", reason).put("after", after));
  }

  @Override
  public boolean prune() {
    long head = head();
    long oldest = number("SELECT id FROM event ORDER BY id LIMIT 1").orElse(head + 1);
    long reach = Math.min(head, oldest - 1 + PRUNE_STEP);
    long cutoff = database.clock().ago(limits.maxAge());
    long byAge =
        number(
                "SELECT id - 1 FROM event WHERE id <= ? AND written >= ? ORDER BY id LIMIT 1",
                reach,
                cutoff)
            .orElse(reach);
    long bySize =
        Excess.through(
            database.blocking(),
            "event",
            limits.maxSize(),
            "SELECT id, octet_length(data) FROM event ORDER BY id LIMIT " + PRUNE_STEP);
    long surplus = Math.min(PRUNE_STEP, kept.get() - limits.maxCount());
    long byCount =
        surplus <= 0
            ? 0
            : number("SELECT id FROM event ORDER BY id LIMIT 1 OFFSET ?", surplus - 1).orElse(0L);
    long through = Math.min(reach, Math.max(Math.max(byAge, bySize), byCount));
    if (through < oldest) {
      return false;
    }
    pruned.accumulateAndGet(through, Math::max);
    database
        .write(
            transaction -> {
              int removed =
                  transaction.sql("DELETE FROM event WHERE id <= ?").param(through).update();
              transaction.afterCommit(() -> kept.addAndGet(-removed));
            })
        .join();
    return through == reach;
  }
}
