package dev.gateway.drivers.blackvue;

import dev.gateway.clips.Clip;
import dev.gateway.clips.ClipSource;
import dev.gateway.device.DeviceError;
import dev.gateway.device.shape.Json;
import dev.gateway.link.http.HttpReply;
import dev.gateway.link.http.HttpTransfers;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;
import tools.jackson.databind.node.ObjectNode;

/**
 * The recordings on a retail camera. Paths are made here from checked names, because the same
 * server also formats the card and gives out the Wi-Fi passwords.
 *
 * @param onTransfer told when a file begins to come, which can starve the live picture
 * @param onBytes told of each piece of a video
 */
record Card(
    HttpTransfers http, Generation generation, ZoneId zone, Runnable onTransfer, Runnable onBytes)
    implements ClipSource {
  /** An index of this size lists about 95,000 clips. */
  private static final int MAX_DOCUMENT = 4 << 20;

  private static final Pattern RANGE =
      Pattern.compile("(?i)bytes[ =](\\d{1,18})-(\\d{1,18})/(\\d{1,18})");

  @Override
  public Optional<Words> words() {
    return Optional.of(ClipNames.WORDS);
  }

  @Override
  public Mono<List<Clip>> list() {
    return http.get(generation.indexPath)
        .flatMap(this::index)
        .publishOn(Schedulers.boundedElastic())
        .map(body -> generation.videos(body).stream().map(it -> ClipNames.clip(it, zone)).toList());
  }

  private Mono<byte[]> index(HttpReply reply) {
    if (reply.status() == 200 || reply.status() == 204) {
      return reply.bytes(MAX_DOCUMENT);
    }
    reply.discard();
    return Mono.error(
        DeviceError.offline(
            "http-error",
            http.address()
                + " lists no recordings (HTTP status "
                + reply.status()
                + "); check that it is a BlackVue with a card in it"));
  }

  @Override
  public Mono<byte[]> thumbnail(Clip clip) {
    return sidecar(clip, "thumbnail", ClipNames.thumbnail(clip.name()))
        .filter(file -> file.length > 2 && file[0] == (byte) 0xFF && file[1] == (byte) 0xD8);
  }

  @Override
  public Mono<byte[]> track(Clip clip) {
    return sidecar(clip, "gps", ClipNames.track(clip.name())).filter(file -> file.length > 0);
  }

  private Mono<byte[]> sidecar(Clip clip, String type, Optional<String> legacyName) {
    if (generation == Generation.LEGACY) {
      return Mono.justOrEmpty(legacyName)
          .flatMap(name -> http.get(generation.videoFolder + name))
          .flatMap(Card::unlessBusy)
          .flatMap(this::optionalFile);
    }
    return name(clip)
        .flatMap(
            name -> {
              ObjectNode request = Json.object().put("file", name);
              request.putArray("types").add(type);
              return http.postJson("/vodMetadata", Json.text(request));
            })
        .flatMap(Card::unlessBusy)
        .flatMap(this::optionalFile)
        .publishOn(Schedulers.boundedElastic())
        .map(body -> Replies.metadata(body, type));
  }

  /** A damaged thumbnail or track counts as none, so that it does not cost the video. */
  private Mono<byte[]> optionalFile(HttpReply reply) {
    onTransfer.run();
    if (reply.status() == 200) {
      return reply.bytes(MAX_DOCUMENT);
    }
    reply.discard();
    return Mono.empty();
  }

  @Override
  public Mono<Download> open(Clip clip, long offset) {
    return name(clip)
        .flatMap(name -> http.get(generation.videoFolder + name, offset))
        .flatMap(Card::unlessBusy)
        .flatMap(reply -> download(clip, offset, reply));
  }

  private Mono<Download> download(Clip clip, long offset, HttpReply reply) {
    onTransfer.run();
    int status = reply.status();
    Long length = reply.length();
    String range = reply.headers().get("Content-Range", "");
    Flux<byte[]> bytes = reply.body().doOnNext(piece -> onBytes.run());
    if (status == 200 && range.isEmpty() && (length == null || length > 0)) {
      return Mono.just(new Download(0, length, bytes));
    }
    Matcher part = RANGE.matcher(range);
    if ((status == 200 || status == 206) && part.matches() && length != null) {
      long first = Long.parseLong(part.group(1));
      long size = Long.parseLong(part.group(3));
      boolean toTheEnd = Long.parseLong(part.group(2)) == size - 1 && length == size - first;
      if (toTheEnd && (first == 0 || (status == 206 && first == offset))) {
        return Mono.just(new Download(first, size, bytes));
      }
    }
    reply.discard();
    if (offset > 0 && status == 416 && range.equals("bytes */" + offset)) {
      return Mono.just(new Download(offset, offset, Flux.empty()));
    }
    // No capture shows a camera's answer to a range, so after any odd one the whole file is asked
    // for.
    return offset > 0 ? open(clip, 0) : Mono.error(refusal(clip.name(), reply));
  }

  private DeviceError refusal(String name, HttpReply reply) {
    int status = reply.status();
    if (status == 204 || (status == 200 && Long.valueOf(0).equals(reply.length()))) {
      return DeviceError.refused("empty-clip", name + " is an empty file on the camera");
    }
    return switch (status) {
      case 404 ->
          new DeviceError(
              DeviceError.Kind.NOT_FOUND, "unknown-clip", name + " is no longer on the camera");
      case 500 ->
          DeviceError.refused("damaged-clip", "The camera cannot read " + name + " from its card");
      default ->
          DeviceError.refused(
              "http-error", "The camera did not give all of " + name + ": HTTP status " + status);
    };
  }

  /** A busy camera's reply says nothing about what was asked for. */
  static Mono<HttpReply> unlessBusy(HttpReply reply) {
    if (reply.status() != 429 && reply.status() != 503) {
      return Mono.just(reply);
    }
    reply.discard();
    return Mono.error(
        new DeviceError(DeviceError.Kind.BUSY, "device-busy", "The camera is busy; try later"));
  }

  private static Mono<String> name(Clip clip) {
    return ClipNames.isSafe(clip.name())
        ? Mono.just(clip.name())
        : Mono.error(
            new DeviceError(DeviceError.Kind.NOT_FOUND, "unknown-clip", "That is no clip's name"));
  }
}
