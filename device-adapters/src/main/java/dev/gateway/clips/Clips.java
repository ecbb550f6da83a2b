package dev.gateway.clips;

import dev.gateway.device.Action;
import dev.gateway.device.Capability;
import dev.gateway.device.Connection;
import dev.gateway.device.DeviceContext;
import dev.gateway.device.Event;
import dev.gateway.device.None;
import dev.gateway.promise.Internal;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** The {@code clips} capability. */
public final class Clips {
  /** Why a recording left the archive. */
  public enum Removal {
    DELETED,
    QUOTA,
    FREE_SPACE,
    /** It was the start of a clip that has now been copied whole. */
    REPLACED
  }

  /** The data of {@code recording-removed}. */
  public record Removed(
      String id, Recording.Origin origin, String name, @Nullable String type, Removal reason) {}

  public static final Event<Recording> STORED =
      Event.of("recording-stored", "A whole file has entered the archive", Recording.class);

  public static final Event<Removed> REMOVED =
      Event.of("recording-removed", "A recording has left the archive", Removed.class);

  public static final Event<SyncStatus> SYNC =
      Event.of("sync", "A sync has changed its state or its code", SyncStatus.class);

  public static final Event<SyncStatus> SYNC_PROGRESS =
      Event.telemetry(
          "sync-progress", "How far a sync is, up to five times a second", SyncStatus.class);

  public static final Action<SyncRequest, SyncStatus> SYNC_CLIPS =
      Action.of(
              "sync-clips",
              "Start copying the clips that the archive lacks, and answer at once",
              SyncRequest.class,
              SyncStatus.class)
          .repeatable();

  public static final Action<None, SyncStatus> CANCEL_SYNC =
      Action.of("cancel-sync", "Stop the sync", None.class, SyncStatus.class).repeatable();

  public static final Capability CAPABILITY =
      Capability.of("clips", SYNC_CLIPS, CANCEL_SYNC, SYNC, SYNC_PROGRESS, STORED, REMOVED);

  /** The facet of a connection that wants a sync as soon as it is online. */
  @Internal
  public record AutoSync() {}

  private Clips() {}

  /**
   * Adds the capability's handlers to a connection.
   *
   * @param autoSync copy what is missing as soon as this connection is online
   */
  public static Connection serve(
      Connection connection, DeviceContext context, ClipSource source, boolean autoSync) {
    if (autoSync) {
      connection.provide(AutoSync.class, new AutoSync());
    }
    String device = context.deviceId();
    return connection
        .provide(ClipSource.class, source)
        .on(
            SYNC_CLIPS,
            request -> {
              source.words().ifPresent(request::requireOnly);
              return Mono.just(context.service(ClipSyncs.class).start(device, request));
            })
        .on(CANCEL_SYNC, none -> Mono.just(context.service(ClipSyncs.class).cancel(device)));
  }
}
