package dev.gateway.drivers.remote;

import dev.gateway.device.Connection;
import dev.gateway.device.DeviceContext;
import dev.gateway.device.DeviceError;
import dev.gateway.device.DriverInfo;
import dev.gateway.device.Evidence;
import dev.gateway.link.http.HttpLink;
import dev.gateway.mount.Mounter;
import dev.gateway.mount.Relay;
import dev.gateway.video.JpegFramer;
import dev.gateway.video.Video;
import java.time.Duration;
import reactor.core.publisher.Mono;

/**
 * Mounts a device from another gateway: one WebSocket, and an HTTP stream while someone watches.
 */
public final class RemoteDriver implements Mounter<RemoteSettings> {
  /** The far gateway keeps a viewer attached while its camera reconnects. */
  private static final Duration FRAME_TIMEOUT = Duration.ofSeconds(30);

  /** The most that a camera's settings allow. */
  private static final int MAX_FRAME_BYTES = 32 << 20;

  private static final DriverInfo<RemoteSettings> INFO =
      DriverInfo.of(
          "remote",
          "A device on another gateway, with that device's actions, properties, events and video",
          Evidence.DOCUMENTED,
          RemoteSettings.class);

  @Override
  public DriverInfo<RemoteSettings> info() {
    return INFO;
  }

  @Override
  public Mono<Connection> connect(RemoteSettings settings, DeviceContext context) {
    Rpc rpc = new Rpc(context, settings);
    Follower follower = new Follower(context, settings, rpc);
    Callers callers = context.retained(Callers.class, () -> new Callers(context.scheduler()));
    Errands errands = new Errands(context, settings.device(), rpc, follower, callers);
    rpc.onEvent(follower::event);
    return rpc.open()
        // A backlog takes as long as it takes, and each request has a time-out of its own.
        .then(context.links().untimed(follower.start().then(errands.start())))
        .thenReturn(
            Connection.probedBy(follower::probe)
                .provide(Relay.class, errands)
                .provide(Video.class, video(settings, context)));
  }

  /** On a socket of its own, so that pictures never hold up a reply. */
  private static Video video(RemoteSettings settings, DeviceContext context) {
    HttpLink link = new HttpLink(context, settings.video(), settings.token());
    return () ->
        link.get(type -> new JpegFramer(MAX_FRAME_BYTES))
            .timeout(
                FRAME_TIMEOUT,
                Mono.error(() -> DeviceError.timeout(settings.video() + " sends no picture")),
                context.scheduler())
            .subscribeOn(context.scheduler());
  }
}
