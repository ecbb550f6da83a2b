package dev.gateway.video;

import dev.gateway.device.DeviceContext;
import dev.gateway.device.DeviceError;
import dev.gateway.link.http.HttpTarget;
import dev.gateway.link.http.RtspLink;
import dev.gateway.link.http.RtspMessage;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import reactor.core.Disposable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

/**
 * The pictures at an RTSP URL. Subscribers share one connection and one ffmpeg child, which live
 * only while someone subscribes. A failure is an error of the stream and leaves the device online.
 */
public final class RtspVideo implements Video {
  /** Extra time for the first picture, which waits for ffmpeg to start and for a key frame. */
  private static final Duration START = Duration.ofSeconds(10);

  /** The payload type of the first video in a session description (RFC 8866, 5.14). */
  private static final Pattern VIDEO = Pattern.compile("(?m)^m=video +\\S+ +\\S+ +(\\d+)");

  /** From RFC 3551, table 5. */
  private static final String JPEG_PAYLOAD = "26";

  /** How the camera sends its packets. */
  public enum Transport {
    TCP,
    UDP
  }

  /**
   * How to read a camera. A picture keeps its shape, and is never enlarged or repeated.
   *
   * @param frameTimeout how long a picture may take before the stream counts as lost
   */
  public record Options(
      Transport transport,
      @Nullable Integer maxWidth,
      @Nullable Integer maxHeight,
      @Nullable Integer maxFps,
      Duration frameTimeout) {
    public static final Options DEFAULT =
        new Options(Transport.TCP, null, null, null, Duration.ofSeconds(10));
  }

  private final DeviceContext context;
  private final HttpTarget target;
  private final Options options;
  private final Flux<byte[]> frames;

  /** The URL may hold a login. One that is not rtsp or rtsps makes the stream fail. */
  public RtspVideo(DeviceContext context, URI url) {
    this(context, HttpTarget.of(url), Options.DEFAULT);
  }

  public RtspVideo(DeviceContext context, HttpTarget target, Options options) {
    this.context = context;
    this.target = target;
    this.options = options;
    Flux<byte[]> stream =
        RtspLink.using(
            context, target, link -> link.describe().flatMapMany(reply -> decode(link, reply)));
    this.frames = withinConnection(stream).subscribeOn(context.scheduler()).share();
  }

  @Override
  public Flux<byte[]> frames() {
    return frames;
  }

  /** Ends the child with the device's connection, even if a subscriber stays. */
  private Flux<byte[]> withinConnection(Flux<byte[]> stream) {
    return Flux.defer(
        () -> {
          Sinks.Empty<Void> ended = Sinks.empty();
          Disposable end = ended::tryEmitEmpty;
          return context.resources().add(end)
              ? stream
                  .takeUntilOther(ended.asMono())
                  .doFinally(signal -> context.resources().remove(end))
              : Flux.empty();
        });
  }

  static Optional<String> payloadType(String description) {
    return VIDEO.matcher(description).results().findFirst().map(video -> video.group(1));
  }

  private Flux<byte[]> decode(RtspLink link, RtspMessage description) {
    Optional<String> payload = payloadType(description.body());
    if (payload.isEmpty()) {
      throw DeviceError.offline("no-picture", target + " has no video at this URL; check its path");
    }
    Ffmpeg ffmpeg = context.service(Ffmpeg.class);
    boolean jpeg = payload.get().equals(JPEG_PAYLOAD);
    return RtspRelay.open(context, link, description)
        .flatMap(url -> FfmpegChild.pictures(ffmpeg, arguments(url, jpeg)), 2, 1)
        .publishOn(context.scheduler(), 1)
        .timeout(
            Mono.delay(options.frameTimeout().plus(START), context.scheduler()),
            picture -> Mono.delay(options.frameTimeout(), context.scheduler()),
            Mono.error(this::silence));
  }

  /** None of them is text from a device or a user. */
  private List<String> arguments(String url, boolean jpeg) {
    String input =
        "-nostdin -hide_banner -loglevel error -protocol_whitelist rtsp,tcp,rtp,udp -f rtsp"
            + " -allowed_media_types video -probesize 32 -fpsprobesize 0 -threads 2"
            + " -rtsp_transport "
            + options.transport().name().toLowerCase(Locale.ROOT);
    List<String> filters = filters();
    // The encoder stops at a time stamp that does not grow, so pictures are simply counted.
    String encode =
        "-vf "
            + String.join("", filters)
            + "settb=1/25,setpts=N -enc_time_base 1/25 -fps_mode passthrough"
            + " -c:v mjpeg -pix_fmt yuvj420p -q:v 5 -threads 1";
    String codec = jpeg && filters.isEmpty() ? "-c:v copy" : encode;
    String output = "-map 0:v:0 " + codec + " -flush_packets 1 -f image2pipe pipe:1";
    return List.of((input + " -i " + url + " " + output).split(" "));
  }

  private List<String> filters() {
    List<String> filters = new ArrayList<>();
    Integer fps = options.maxFps();
    if (fps != null) {
      filters.add("select='not(eq(floor(t*" + fps + "),floor(prev_selected_t*" + fps + ")))',");
    }
    if (options.maxWidth() != null || options.maxHeight() != null) {
      filters.add(
          "scale='min(iw,%s)':'min(ih,%s)':force_original_aspect_ratio=decrease,"
              .formatted(
                  Objects.toString(options.maxWidth(), "iw"),
                  Objects.toString(options.maxHeight(), "ih")));
    }
    return filters;
  }

  private DeviceError silence() {
    String cure = options.transport() == Transport.UDP ? "; try the transport tcp" : "";
    return DeviceError.timeout(
        target + " sent no picture for " + options.frameTimeout().toMillis() + " ms" + cure);
  }
}
