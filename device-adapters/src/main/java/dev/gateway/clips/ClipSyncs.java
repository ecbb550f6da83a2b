package dev.gateway.clips;

import dev.gateway.device.GatewayService;
import dev.gateway.promise.Internal;

/** The gateway's syncs, which outlast connections. Neither call blocks. */
@Internal
public interface ClipSyncs extends GatewayService {
  /** Starts a sync, or widens the one that is under way. */
  SyncStatus start(String device, SyncRequest request);

  SyncStatus cancel(String device);
}
