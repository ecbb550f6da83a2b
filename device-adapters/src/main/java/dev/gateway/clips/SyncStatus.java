package dev.gateway.clips;

import dev.gateway.device.shape.Doc;
import dev.gateway.promise.Provided;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How far a device's sync is, or how its last one ended. */
@Provided
public record SyncStatus(
    State state,
    @Doc("Names why it waits, is paused or has failed.") @Nullable String code,
    @Doc("The cause and its cure.") @Nullable String reason,
    @Nullable Instant startedAt,
    @Nullable Instant endedAt,
    @Doc("Clips that this sync has stored.") int copied,
    @Doc("Their size.") long bytes,
    @Doc("Clips still to copy, with the current one.") int remaining,
    @Doc("Clips that could not be copied.") int failed,
    @Doc("Clips that are still being recorded, or are too old for a full archive.") int skipped,
    @Doc("The clip that is being copied.") @Nullable Current current,
    @Doc("Up to 20 of the failed and skipped clips, the failed ones first.")
        List<LeftOut> leftOut) {
  public static final SyncStatus IDLE =
      new SyncStatus(State.IDLE, null, null, null, null, 0, 0, 0, 0, 0, null, List.of());

  /** A sync that waits or is paused goes on by itself. */
  public enum State {
    /** There has been none. */
    IDLE,
    RUNNING,
    /** For the device. */
    WAITING,
    /** For room on the gateway. */
    PAUSED,
    DONE,
    CANCELLED,
    FAILED
  }

  /** A transfer under way. */
  public record Current(
      String name,
      @Doc("In bytes.") long received,
      @Doc("In bytes, if the device tells.") @Nullable Long size) {}

  /** A clip that was not copied. */
  public record LeftOut(String name, String code, String reason) {}
}
