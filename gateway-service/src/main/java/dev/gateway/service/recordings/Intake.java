package dev.gateway.service.recordings;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.gateway.clips.Clips;
import dev.gateway.clips.Recording;
import dev.gateway.device.shape.Json;
import dev.gateway.service.config.StartupProblem;
import dev.gateway.service.events.Journal;
import dev.gateway.service.store.DataFolder;
import dev.gateway.service.store.Database;
import dev.gateway.service.store.Transaction;
import dev.gateway.session.Times;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;

/**
 * Moves whole files into the archive. A move and a commit cannot be one step, so a note on disk
 * spans both, and the next start finishes what a crash has cut. Every method blocks.
 */
@Component
public final class Intake {
  /**
   * A finished file in a {@link Recordings#workFolder}.
   *
   * @param track NMEA text
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Whole(
      Path file, String sha256, byte @Nullable [] thumbnail, byte @Nullable [] track) {}

  private record Note(Recording recording, long made, long bytes) {}

  private final Database database;
  private final Journal journal;
  private final Catalogue catalogue;
  private final Shelves shelves;
  private final Space space;
  private final RecordingAccess guard;
  private final Path notes;

  Intake(
      Database database,
      Journal journal,
      Catalogue catalogue,
      Shelves shelves,
      Space space,
      RecordingAccess guard) {
    this.space = space;
    this.guard = guard;
    this.database = database;
    this.journal = journal;
    this.catalogue = catalogue;
    this.shelves = shelves;
    this.notes = shelves.work("arriving");
    if (Files.isDirectory(notes)) {
      try (DirectoryStream<Path> left = Files.newDirectoryStream(notes)) {
        for (Path note : left) {
          recover(note);
        }
      } catch (IOException e) {
        throw new StartupProblem(notes + " cannot be used", e);
      }
    }
  }

  private void recover(Path file) throws IOException {
    Note note;
    try {
      note = Json.MAPPER.readValue(Files.readAllBytes(file), Note.class);
    } catch (JacksonException e) {
      if (isWholeJson(file)) {
        LoggerFactory.getLogger(Intake.class)
            .warn("{} cannot be read, so it is left as it is", file, e);
        return;
      }
      // Cut while it was written, which is before anything else is touched.
      Files.delete(file);
      return;
    }
    if (!Catalogue.has(database.blocking(), note.recording().id())) {
      if (shelves.isWhole(note.recording())) {
        database
            .write(transaction -> insert(transaction, note, true))
            .thenRun(() -> file.toFile().delete())
            .exceptionally(fullDisk -> null)
            .join();
        return;
      }
      shelves.delete(note.recording());
    }
    Files.delete(file);
  }

  private static boolean isWholeJson(Path file) throws IOException {
    try {
      return Json.MAPPER.readTree(Files.readAllBytes(file)).isObject();
    } catch (JacksonException e) {
      return false;
    }
  }

  /**
   * Completes once the recording is on disk. After a failure the file is where it was. A file with
   * the name and the bytes of an earlier one takes its place and its id.
   *
   * @param alongside commits with the recording
   */
  public Recording add(NewRecording next, Whole whole, BiConsumer<Transaction, Recording> alongside)
      throws IOException {
    if (twinOf(next, whole) == null) {
      return store(next, whole, null, alongside);
    }
    // Clean-up must not remove the twin between the move and the commit.
    synchronized (space) {
      return store(next, whole, twinOf(next, whole), alongside);
    }
  }

  private @Nullable Recording twinOf(NewRecording next, Whole whole) {
    return catalogue.named(database.blocking(), next.device(), next.name()).stream()
        .map(Catalogue.Row::recording)
        .filter(old -> old.origin() == next.origin() && old.sha256().equals(whole.sha256()))
        .findFirst()
        .orElse(null);
  }

  private Recording store(
      NewRecording next,
      Whole whole,
      @Nullable Recording twin,
      BiConsumer<Transaction, Recording> alongside)
      throws IOException {
    Recording recording = describe(next, whole, twin);
    Path file = notes.resolve(UUID.randomUUID() + ".json");
    Instant listed = next.made();
    long made = listed == null ? ArchiveTime.now(database.blocking()) : listed.toEpochMilli();
    Note note = new Note(recording, made, bytes(whole));
    Path content = shelves.content(recording);
    try {
      force(whole.file());
      Files.createDirectories(notes);
      write(file, Json.MAPPER.writeValueAsBytes(note));
      DataFolder.sync(notes);
      DataFolder.createPrivate(shelves.shelf(recording));
      write(shelves.thumbnail(recording), whole.thumbnail());
      write(shelves.track(recording), whole.track());
      Files.move(whole.file(), content, ATOMIC_MOVE);
      DataFolder.sync(shelves.shelf(recording));
      database
          .write(
              transaction -> {
                insert(transaction, note, twin == null || twin.missing());
                alongside.accept(transaction, recording);
              })
          .join();
    } catch (IOException | RuntimeException e) {
      if (twin == null) {
        if (Files.exists(content)) {
          Files.move(content, whole.file(), ATOMIC_MOVE);
        }
        shelves.delete(recording);
      }
      Files.deleteIfExists(file);
      throw Refusals.storage(e);
    }
    Files.deleteIfExists(file);
    return recording;
  }

  private Recording describe(NewRecording next, Whole whole, @Nullable Recording twin)
      throws IOException {
    return new Recording(
        twin == null ? UUID.randomUUID().toString() : twin.id(),
        next.device(),
        next.origin(),
        next.name(),
        twin == null ? ContentTypes.ofName(next.name()) : twin.contentType(),
        next.type(),
        next.event(),
        next.direction(),
        twin == null ? next.time() : twin.time(),
        next.endTime(),
        twin == null ? Times.now() : twin.storedAt(),
        Files.size(whole.file()),
        whole.sha256(),
        whole.thumbnail() != null || (twin != null && Files.exists(shelves.thumbnail(twin))),
        whole.track() != null || (twin != null && Files.exists(shelves.track(twin))),
        twin == null ? catalogue.protectionOf(database.blocking(), next) : twin.protectedBy(),
        false,
        twin == null ? guard.contextsOf(next) : twin.contexts());
  }

  private static long bytes(Whole whole) throws IOException {
    return Files.size(whole.file())
        + (whole.thumbnail() == null ? 0 : whole.thumbnail().length)
        + (whole.track() == null ? 0 : whole.track().length);
  }

  private void insert(Transaction transaction, Note note, boolean isNews) {
    Recording recording = note.recording();
    Catalogue.insert(transaction, recording, note.made(), note.bytes());
    if (isNews) {
      journal.append(
          transaction,
          recording.device(),
          Clips.STORED.name(),
          recording,
          recording.contexts().preview());
    }
  }

  private static void write(Path file, byte @Nullable [] bytes) throws IOException {
    if (bytes != null) {
      force(Files.write(file, bytes));
    }
  }

  private static void force(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, WRITE)) {
      channel.force(true);
    }
  }
}
