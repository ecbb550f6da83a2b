package dev.gateway.service.video;

import dev.gateway.device.shape.InvalidInput;
import dev.gateway.service.devices.DeviceMeters;
import dev.gateway.session.DeviceSession;
import dev.gateway.session.SessionOptions;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.EventLoop;
import io.netty.channel.epoll.EpollChannelOption;
import io.netty.channel.epoll.EpollSocketChannel;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.publisher.Mono;

/** One camera and its viewers. They stay attached while the camera reconnects. */
public final class Broadcast {
  /** Left to itself, Linux buffers megabytes for a slow viewer, who would then watch the past. */
  private static final long MAX_UNSENT_BYTES = 128 << 10;

  private final DeviceSession session;
  private final Upstream upstream;
  private final Map<EventLoop, Audience> audiences = new ConcurrentHashMap<>();
  private final List<Consumer<byte[]>> taps = new CopyOnWriteArrayList<>();
  private final AtomicLong frames = new AtomicLong();
  private final LongAdder skipped = new LongAdder();
  private @Nullable Disposable hold;

  Broadcast(DeviceSession session, SessionOptions options, MeterRegistry registry) {
    this.session = session;
    this.upstream = new Upstream(session, options, this::fanOut);
    Tags tags = Tags.of(DeviceMeters.TAG, session.id());
    Gauge.builder("gateway.video.viewers", this, Broadcast::viewers)
        .description("Clients watching")
        .tags(tags)
        .register(registry);
    FunctionCounter.builder("gateway.video.frames", frames, AtomicLong::doubleValue)
        .description("Pictures taken from the camera for clients")
        .tags(tags)
        .register(registry);
    FunctionCounter.builder("gateway.video.skipped", skipped, LongAdder::doubleValue)
        .description("Pictures that a slow viewer missed")
        .tags(tags)
        .register(registry);
  }

  /** The time between two pictures for a client's {@code fps}; 0 for no limit. */
  public static long periodNanos(@Nullable Double fps) {
    if (fps != null && !(fps >= 0.01 && fps <= 1000)) {
      throw new InvalidInput("fps", "must be between 0.01 and 1000");
    }
    return fps == null ? 0 : (long) (1e9 / fps);
  }

  Mono<byte[]> picture() {
    return upstream.picture();
  }

  /** Writes multipart parts until cancelled, or until the device is removed. */
  Mono<Void> streamParts(Channel channel, long periodNanos) {
    Viewer viewer = new Viewer(channel, new PartWriter(channel)::write, periodNanos, skipped);
    viewer.startAfterOnePicture(frames.get());
    return attach(channel, viewer);
  }

  /** Writes bare JPEG pictures until cancelled, or until the device is removed. */
  public Mono<Void> streamPictures(
      Channel channel, long periodNanos, Function<ByteBuf, ChannelFuture> writer) {
    Function<Frame, ChannelFuture> jpeg =
        frame -> writer.apply(frame.part().retainedSlice(frame.jpegOffset(), frame.jpegLength()));
    return attach(channel, new Viewer(channel, jpeg, periodNanos, skipped));
  }

  /** Hands over every picture until disposed, on the device's event loop, which must not wait. */
  public Disposable tap(Consumer<byte[]> tap) {
    taps.add(tap);
    return Disposables.composite(() -> taps.remove(tap), upstream.hold());
  }

  private Mono<Void> attach(Channel channel, Viewer viewer) {
    if (channel instanceof EpollSocketChannel) {
      channel.config().setOption(EpollChannelOption.TCP_NOTSENT_LOWAT, MAX_UNSENT_BYTES);
    }
    Audience audience = audiences.computeIfAbsent(channel.eventLoop(), Audience::new);
    return Mono.using(
        () -> change(() -> audience.add(viewer)),
        attached -> session.connections().then(),
        attached -> change(() -> audience.remove(viewer)));
  }

  /** Opens the upstream for the first viewer, and lets go of it after the last. */
  private synchronized int change(Runnable arrivalOrDeparture) {
    arrivalOrDeparture.run();
    int viewers = viewers();
    if (viewers > 0 && hold == null) {
      hold = upstream.hold();
    } else if (viewers == 0 && hold != null) {
      hold.dispose();
      hold = null;
    }
    return viewers;
  }

  private int viewers() {
    return audiences.values().stream().mapToInt(Audience::size).sum();
  }

  private void fanOut(byte[] jpeg) {
    taps.forEach(tap -> tap.accept(jpeg));
    Frame frame = Frame.of(frames.incrementAndGet(), jpeg);
    try {
      audiences.values().forEach(audience -> audience.offer(frame));
    } finally {
      frame.part().release();
    }
  }
}
