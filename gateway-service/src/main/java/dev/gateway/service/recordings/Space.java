package dev.gateway.service.recordings;

import dev.gateway.clips.Clips;
import dev.gateway.clips.Recording;
import dev.gateway.service.config.GatewayProperties;
import dev.gateway.service.config.RecordingSettings;
import dev.gateway.service.events.Journal;
import dev.gateway.service.recordings.Catalogue.Row;
import dev.gateway.service.recordings.NoRoom.Reason;
import dev.gateway.service.store.Database;
import dev.gateway.service.web.ApiError;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/**
 * Holds the quota and the free-space floor, by removing the oldest unprotected recordings. Removing
 * and protecting share one lock, so a recording is never removed once its protection is confirmed.
 * Every method blocks.
 */
@Component
public final class Space {
  private static final long STEP = 1 << 20;

  private record Victims(List<Row> rows, Clips.Removal reason) {}

  /** Room for one file that is being written, so that several cannot count on the same bytes. */
  public final class Claim implements AutoCloseable {
    private final @Nullable NewRecording next;
    private volatile long claimed;
    private volatile long written;

    /** The size at which it was last checked, while it borrows its room; otherwise 0. */
    private volatile long borrowed;

    private Claim(@Nullable NewRecording next) {
      this.next = next;
    }

    /**
     * Makes room for the file to reach this size.
     *
     * @throws NoRoom with nothing removed
     */
    public void growTo(long size) throws IOException {
      if (size > claimed) {
        synchronized (Space.this) {
          makeRoom(size, this);
          claimed = size;
          borrowed = 0;
          claims.add(this);
        }
      }
    }

    /**
     * As {@link #growTo}, in steps, for a file that arrives in pieces.
     *
     * @param whole the most that it will reach, or -1 if that is not known
     */
    public void growAhead(long size, long whole) throws IOException {
      if (size > claimed) {
        // At most double, so that a small file does not push out more than its like.
        long ahead = size + Math.min(size, STEP);
        growTo(Math.max(size, Math.min(ahead, whole < 0 ? quota() : whole)));
      }
    }

    /**
     * For a file of unknown size, which may yet prove too large. It removes nothing, and borrows up
     * to half of the floor until {@link #growTo} gives it room of its own.
     */
    void borrow(long size) throws IOException {
      if (borrowed == 0 || size >= borrowed + STEP) {
        synchronized (Space.this) {
          victims(size, this);
          if (shelves.freeBytes() - (size - written) < settings.minFree().toBytes() / 2) {
            throw new ApiError(
                HttpStatus.LENGTH_REQUIRED,
                "length-required",
                "Recordings must go to make room for this file; send it with a Content-Length");
          }
          borrowed = size;
          claims.add(this);
        }
      }
    }

    /** Throws what {@link #growTo} would, and removes nothing. */
    public void check(long size) throws IOException {
      synchronized (Space.this) {
        victims(size, this);
      }
    }

    /** Tells how much of the file is on disk already. */
    public void written(long bytes) {
      written = bytes;
    }

    @Override
    public void close() {
      claims.remove(this);
    }
  }

  private final Set<Claim> claims = ConcurrentHashMap.newKeySet();
  private final RecordingSettings settings;
  private final Database database;
  private final Journal journal;
  private final Catalogue catalogue;
  private final Shelves shelves;

  Space(
      GatewayProperties properties,
      Database database,
      Journal journal,
      Catalogue catalogue,
      Shelves shelves) {
    this.settings = properties.recordings();
    this.database = database;
    this.journal = journal;
    this.catalogue = catalogue;
    this.shelves = shelves;
  }

  /** A claim of no bytes yet. With a recording, it takes no room from newer ones. */
  public Claim claim(@Nullable NewRecording next) {
    return new Claim(next);
  }

  long quota() {
    return settings.maxSize() == null ? Long.MAX_VALUE : settings.maxSize().toBytes();
  }

  private void makeRoom(long size, Claim claim) throws IOException {
    Victims victims = victims(size, claim);
    for (Row row : victims.rows()) {
      remove(row.recording(), victims.reason());
    }
  }

  private Victims victims(long size, Claim claim) throws IOException {
    if (size > quota()) {
      throw new NoRoom(Reason.TOO_LARGE, "The file is larger than gateway.recordings.max-size");
    }
    long promised = size;
    long unwritten = Math.max(0, size - claim.written);
    for (Claim other : claims) {
      if (!other.equals(claim) && other.borrowed > 0) {
        // Or recordings would go on its account after all.
        unwritten -= other.written;
      } else if (!other.equals(claim)) {
        promised += other.claimed;
        unwritten += Math.max(0, other.claimed - other.written);
      }
    }
    long overQuota = Catalogue.usedBytes(database.blocking()) + promised - quota();
    long underFloor = settings.minFree().toBytes() + unwritten - shelves.freeBytes();
    long lacking = Math.max(overQuota, underFloor);
    Clips.Removal reason = overQuota >= underFloor ? Clips.Removal.QUOTA : Clips.Removal.FREE_SPACE;
    if (lacking <= 0) {
      return new Victims(List.of(), reason);
    }
    List<Row> oldest = catalogue.oldest(database.blocking(), lacking);
    long freed = oldest.stream().mapToLong(Row::bytes).sum();
    if (freed < underFloor) {
      throw new NoRoom(
          Reason.DISK_FULL,
          "The disk would have less than gateway.recordings.min-free left, even without the unprotected recordings; free some space");
    }
    if (freed < overQuota) {
      throw new NoRoom(
          Reason.QUOTA_FULL,
          "Protected recordings fill gateway.recordings.max-size; unprotect some, or raise it");
    }
    if (claim.next != null && wouldGoFirst(claim.next, oldest.get(oldest.size() - 1))) {
      throw new NoRoom(Reason.TOO_OLD, "The archive is full of newer recordings");
    }
    return new Victims(oldest, reason);
  }

  private boolean wouldGoFirst(NewRecording next, Row victim) {
    if (next.made() == null) {
      return false;
    }
    long made = next.made().toEpochMilli();
    boolean older =
        made == victim.made()
            ? next.time().isBefore(victim.recording().time())
            : made < victim.made();
    return older && catalogue.protectionOf(database.blocking(), next).isEmpty();
  }

  /** Brings the archive back within its limits, as far as protection allows. */
  public synchronized void trim() {
    try {
      long over = Catalogue.usedBytes(database.blocking()) - quota();
      for (Row row : over > 0 ? catalogue.oldest(database.blocking(), over) : List.<Row>of()) {
        remove(row.recording(), Clips.Removal.QUOTA);
      }
      makeRoom(0, claim(null));
    } catch (IOException | ApiError e) {
      // Whatever next needs room is told that there is none.
    }
  }

  Storage storage() throws IOException {
    Catalogue.Totals totals = catalogue.totals(database.blocking());
    long used = Catalogue.usedBytes(database.blocking());
    long free = shelves.freeBytes();
    long floor = settings.minFree().toBytes();
    long held = totals.protectedBytes();
    long room = Math.max(0, Math.min(quota() - held, free - floor + used - held));
    Long quota = settings.maxSize() == null ? null : quota();
    return new Storage(totals.count(), used, held, quota, free, floor, room);
  }

  /** Removes a recording, unless it is protected. */
  public synchronized void delete(String id, Clips.Removal reason) throws IOException {
    Recording recording = get(id);
    if (!recording.protectedBy().isEmpty()) {
      throw Refusals.isProtected(recording);
    }
    remove(recording, reason);
  }

  synchronized Recording protect(String id, boolean wanted) {
    try {
      database
          .write(
              transaction ->
                  transaction
                      .sql("UPDATE recording SET protected = ? WHERE id = ?")
                      .params(wanted, id)
                      .update())
          .join();
    } catch (CompletionException e) {
      throw Refusals.storage(e);
    }
    return get(id);
  }

  private Recording get(String id) {
    return catalogue
        .find(database.blocking(), id)
        .orElseThrow(() -> Refusals.unknown(id))
        .recording();
  }

  /** The files go first: on a full disk, the database cannot be written until they have. */
  private void remove(Recording recording, Clips.Removal reason) throws IOException {
    shelves.delete(recording);
    Clips.Removed event =
        new Clips.Removed(
            recording.id(), recording.origin(), recording.name(), recording.type(), reason);
    try {
      database
          .write(
              transaction -> {
                transaction
                    .sql("DELETE FROM recording WHERE id = ?")
                    .param(recording.id())
                    .update();
                journal.append(
                    transaction,
                    recording.device(),
                    Clips.REMOVED.name(),
                    event,
                    recording.contexts().preview());
              })
          .join();
    } catch (CompletionException e) {
      throw Refusals.storage(e);
    }
  }
}
