package dev.gateway.service.devices;

import dev.gateway.device.ContextMap;
import dev.gateway.device.DeviceError;
import dev.gateway.device.DriverInfo;
import dev.gateway.device.Event;
import dev.gateway.device.Property;
import dev.gateway.device.shape.Json;
import dev.gateway.mount.Described;
import dev.gateway.mount.Mount;
import dev.gateway.service.drivers.Drivers;
import dev.gateway.service.events.GatewayEvent;
import dev.gateway.service.events.Journal;
import dev.gateway.service.store.Database;
import dev.gateway.service.store.Transaction;
import dev.gateway.session.DeviceSession;
import dev.gateway.session.Setup;
import dev.gateway.session.Times;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.JsonNode;

/** Copies a far device's description, properties and events, each in one write with the cursor. */
final class MountedDevice implements Mount {
  /** A cursor that has only passed the events of other devices is written this seldom. */
  private static final long IDLE_SAVE_NANOS = TimeUnit.MINUTES.toNanos(1);

  /** A type becomes a level of an MQTT topic, where a wildcard would hold up the whole journal. */
  private static final Pattern TYPE = Pattern.compile("[a-z0-9-]{1,200}");

  /** Which far device it is. */
  record Source(String journal, String device, String driver, JsonNode description) {}

  record Memory(Source source, long cursor) {}

  private final DeviceSession session;
  private final Database database;
  private final Journal journal;
  private final Drivers drivers;
  private final String name = UUID.randomUUID().toString();
  private volatile List<String> path = List.of(name);
  private volatile @Nullable Source source;
  private long cursor;
  private long savedCursor;
  private long savedAt = System.nanoTime();
  private FarClock clock = new FarClock(Times.now(), Times::now);
  private JsonNode snapshot = Json.object();
  private final Set<String> setSinceSnapshot = new HashSet<>();

  /** Events up to this id may be those of an earlier driver, with other contexts. */
  private long foreignThrough;

  MountedDevice(
      DeviceSession session,
      Database database,
      Journal journal,
      Drivers drivers,
      @Nullable Memory memory) {
    this.session = session;
    this.database = database;
    this.journal = journal;
    this.drivers = drivers;
    if (memory != null) {
      source = memory.source();
      cursor = memory.cursor();
      savedCursor = cursor;
      session.learn(info(memory.source()), false);
    }
  }

  Optional<String> farDriver() {
    return Optional.ofNullable(source).map(Source::driver);
  }

  List<String> path() {
    return path;
  }

  @Override
  public long follow(Described far) {
    path =
        Stream.concat(Stream.of(name), far.mounts().stream().takeWhile(it -> !it.equals(name)))
            .toList();
    if (far.mounts().contains(name)) {
      throw DeviceError.offline(
          "mounts-itself",
          session.id() + " mounts itself, directly or through other mounts; check url and device");
    }
    Source next =
        new Source(
            far.journal(), far.device().path("id").asString(""), far.driver(), far.description());
    if (!next.equals(source)) {
      change(source, next, far.after());
    }
    if (cursor > far.after()) {
      // Its data folder was copied back. The gap that says so may come after commands have resumed.
      session.farHistoryLost();
    }
    clock = new FarClock(far.time(), Times::now);
    snapshot = far.device().path("properties");
    setSinceSnapshot.clear();
    return cursor;
  }

  private void change(@Nullable Source before, Source next, long head) {
    boolean replaced = before != null && !before.driver().equals(next.driver());
    boolean sameDevice = before != null && before.device().equals(next.device());
    boolean sameJournal = before != null && before.journal().equals(next.journal());
    boolean described = before == null || !before.description().equals(next.description());
    DriverInfo<?> info = info(next);
    boolean forgot =
        forgetProperties(
            property -> replaced || FarDescription.named(info.properties(), property).isEmpty());
    session.learn(info, replaced);
    source = next;
    if (!sameDevice || !sameJournal) {
      session.farHistoryLost();
      cursor = head;
      foreignThrough = 0;
    } else if (replaced) {
      foreignThrough = head;
    }
    long from = cursor;
    database.writeEventually(
        transaction -> {
          transaction
              .sql(
                  "INSERT OR REPLACE INTO mount (device, far_device, far_driver, description, far_journal, cursor) VALUES (?, ?, ?, ?, ?, ?)")
              .params(
                  session.id(),
                  next.device(),
                  next.driver(),
                  Json.text(next.description()),
                  next.journal(),
                  from)
              .update();
          if (described || forgot) {
            announceChange(transaction);
          }
          if (sameDevice && !sameJournal) {
            journal.append(transaction, session.id(), GatewayEvent.GAP, gap("unknown-cursor"));
          }
        });
  }

  private DriverInfo<?> info(Source far) {
    DriverInfo<?> twin =
        drivers.all().stream().filter(it -> it.id().equals(far.driver())).findFirst().orElse(null);
    try {
      return new FarDescription(far.description(), twin).addedTo(session.setup().driver().info());
    } catch (RuntimeException e) {
      LoggerFactory.getLogger(MountedDevice.class)
          .debug("The description of {} is unusable", session.id(), e);
      throw DeviceError.protocol(
          "The far gateway's description of " + far.device() + " is malformed");
    }
  }

  @Override
  public CompletionStage<?> event(long id, Instant time, String type, JsonNode data) {
    cursor = id;
    Instant here = clock.here(time);
    boolean foreign = id <= foreignThrough;
    if (type.equals(GatewayEvent.GAP)) {
      if (data.path("reason").asString("").equals("restored")) {
        // Before the cursor passes the gap on disk.
        session.farHistoryLost();
      }
      JsonNode gap = gap(data.path("cause").asString(data.path("reason").asString("")));
      return write(here, type, gap, Set.of(), nothingElse -> {});
    }
    if (type.equals("property")) {
      String property = data.path("name").asString("");
      if (foreign || FarDescription.named(session.info().properties(), property).isEmpty()) {
        return write(here, type, data, ContextMap.UNLIMITED, nothingElse -> {});
      }
      setSinceSnapshot.add(property);
      return set(here, property, data.path("value"));
    }
    // This gateway has a status, commands and runs of its own for the device.
    if (Event.isCore(type)
        || FarDescription.isLeftOut("events", type)
        || !TYPE.matcher(type).matches()) {
      return CompletableFuture.completedFuture(true);
    }
    return write(
        here,
        type,
        data,
        foreign ? ContextMap.UNLIMITED : contextsOf(type, data),
        nothingElse -> {});
  }

  private static JsonNode gap(String cause) {
    return Json.object().put("reason", "remote").put("cause", cause);
  }

  private CompletionStage<?> set(Instant time, String property, JsonNode value) {
    Setup<?> setup = session.setup();
    // With a Wi-Fi network of its own, the mount reports on that one.
    boolean own =
        setup.network().wifi() != null
            && FarDescription.named(setup.driver().info().properties(), property).isPresent();
    if (own || !session.mirror(property, value)) {
      return CompletableFuture.completedFuture(true);
    }
    return write(
        time,
        "property",
        Json.object().put("name", property).set("value", value),
        session.info().contexts().ofProperty(property),
        transaction -> DeviceStore.keepProperty(transaction, session.id(), setup, property, value));
  }

  /** Not through {@link Journal#record}, which may drop it: the driver bounds what is unwritten. */
  private CompletionStage<?> write(
      Instant time,
      String type,
      JsonNode data,
      Set<String> contexts,
      Consumer<Transaction> alongside) {
    return database.writeEventually(
        alongside
            .andThen(saveCursor())
            .andThen(
                transaction ->
                    journal.append(transaction, time, session.id(), type, data, contexts)));
  }

  private Consumer<Transaction> saveCursor() {
    long id = cursor;
    savedCursor = id;
    savedAt = System.nanoTime();
    return transaction ->
        transaction
            .sql("UPDATE mount SET cursor = ? WHERE device = ?")
            .params(id, session.id())
            .update();
  }

  private Set<String> contextsOf(String type, JsonNode data) {
    DriverInfo<?> info = session.info();
    return FarDescription.named(info.events(), type).isPresent()
        ? info.contexts().ofEvent(type, data)
        : ContextMap.UNLIMITED;
  }

  @Override
  public void telemetry(String type, JsonNode data) {
    // Each stream keeps the latest of each type, so the description has to bound the types.
    if (FarDescription.named(session.info().events(), type).isPresent()) {
      journal.telemetry(session.id(), type, "", data, contextsOf(type, data));
    }
  }

  @Override
  public void reached(long id) {
    cursor = id;
    // Or the far journal's retention would pass a quiet device's cursor, and tell of a gap.
    if (cursor != savedCursor && System.nanoTime() - savedAt > IDLE_SAVE_NANOS) {
      database.writeEventually(saveCursor());
    }
  }

  @Override
  public void caughtUp() {
    List<Property<?>> own = session.setup().driver().info().properties();
    if (forgetProperties(
        property ->
            !snapshot.has(property)
                && !setSinceSnapshot.contains(property)
                && FarDescription.named(own, property).isEmpty())) {
      database.writeEventually(this::announceChange);
    }
    for (var property : snapshot.properties()) {
      if (!setSinceSnapshot.contains(property.getKey())) {
        set(Times.now(), property.getKey(), property.getValue());
      }
    }
  }

  /** Gives whether there were any. No {@code property} event can say that a value has gone. */
  private boolean forgetProperties(Predicate<String> which) {
    List<String> gone = session.properties().keySet().stream().filter(which).toList();
    for (String property : gone) {
      session.mirror(property, null);
      database.writeEventually(
          transaction ->
              transaction
                  .sql("DELETE FROM property WHERE device = ? AND name = ?")
                  .params(session.id(), property)
                  .update());
    }
    return !gone.isEmpty();
  }

  /** Makes clients and the MQTT uplink read the device again. */
  private void announceChange(Transaction transaction) {
    journal.append(transaction, session.id(), "device", Map.of("change", "changed"));
  }
}
