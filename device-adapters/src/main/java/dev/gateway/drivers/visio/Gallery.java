package dev.gateway.drivers.visio;

import dev.gateway.async.Turns;
import dev.gateway.clips.Clip;
import dev.gateway.clips.ClipArchive;
import dev.gateway.clips.ClipSource;
import dev.gateway.device.DeviceContext;
import dev.gateway.device.DeviceError;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.util.retry.Retry;

/** The device's pictures and videos as clips. Its state is on the event loop. */
final class Gallery implements ClipSource {
  /** For waiting thumbnails and offers, where the newest is refused, and for remembered names. */
  private static final int MAX_FILES = 4096;

  private final DeviceContext context;
  private final Duration linger;
  private final Topics topics;
  private final Transfers transfers;
  private final Turns turns = new Turns();

  /** The offers that are not yet acknowledged, by file name. */
  private final Map<String, Out.Offer> offers = new LinkedHashMap<>();

  private final Set<String> stored = new LinkedHashSet<>();
  private int waiting;

  Gallery(DeviceContext context, Duration linger, Topics topics, Transfers transfers) {
    this.context = context;
    this.linger = linger;
    this.topics = topics;
    this.transfers = transfers;
  }

  /** An API key may grant one kind only. With neither, asking for the pictures says why. */
  @Override
  public Optional<Words> words() {
    return Optional.of(Shelf.WORDS);
  }

  @Override
  public Mono<List<Clip>> list() {
    return onLoop(
        () ->
            Flux.fromIterable(Shelf.ALL)
                .filter(shelf -> topics.isAvailable(shelf.list()))
                .switchIfEmpty(Flux.fromIterable(Shelf.ALL))
                .concatMap(
                    shelf ->
                        topics
                            .read(shelf.list(), linger)
                            .flatMapIterable(Out.FileList::fileNames)
                            .map(shelf::clip))
                .distinct(Clip::name)
                .collectList());
  }

  /** Names hold their time, and each look at a file would switch Wi-Fi on. */
  @Override
  public boolean listsFinalFiles() {
    return true;
  }

  @Override
  public Mono<byte[]> thumbnail(Clip clip) {
    return Mono.justOrEmpty(Shelf.of(clip.type()))
        .flatMap(shelf -> inLine("thumbnails", () -> thumbnail(shelf, clip.name())));
  }

  private Mono<byte[]> thumbnail(Shelf shelf, String name) {
    Supplier<Mono<Proto>> ask =
        () ->
            topics.ask(
                shelf.requestThumbnails(),
                new In.Wanted(List.of(name)),
                shelf.thumbnail(),
                payload -> payload.text(1).equals(name));
    return topics
        .using(shelf.thumbnail(), linger, ask)
        .map(payload -> payload.bytes(2))
        .filter(jpeg -> jpeg.length > 0);
  }

  @Override
  public Mono<Download> open(Clip clip, long offset) {
    return open(clip, () -> request(clip));
  }

  private Mono<Out.Offer> request(Clip clip) {
    Shelf shelf = Shelf.of(clip.type()).orElseThrow();
    return topics
        .ask(
            shelf.request(),
            new In.Wanted(List.of(clip.name())),
            shelf.file(),
            payload -> payload.text(4).equals(clip.name()))
        .map(shelf.file()::decode);
  }

  /** The context lingers from the opening until the bytes are asked for, which take it again. */
  private Mono<Download> open(Clip clip, Supplier<Mono<Out.Offer>> offer) {
    Topic<?> topic = Shelf.fileTopicOf(clip.type());
    Supplier<Mono<Download>> begin =
        () ->
            offer
                .get()
                .doOnNext(this::remember)
                .flatMap(any -> transfers.download(topic, clip.name()));
    return onLoop(
            () -> {
              transfers.requireLogin(clip.name());
              return topics.using(topic, linger, begin);
            })
        .map(file -> new Download(0, file.size(), topics.holding(topic, linger, file.bytes())));
  }

  private void remember(Out.Offer offer) {
    offers.put(offer.fileName(), offer);
    trim(offers.keySet());
  }

  /** Both signals wait for the disk, since it is unknown what the device does on either. */
  @Override
  public Mono<Void> saved(Clip clip) {
    Topic<?> topic = Shelf.fileTopicOf(clip.type());
    String name = clip.name();
    Mono<Void> finished =
        Mono.fromSupplier(() -> offers.remove(name))
            .flatMap(offer -> topics.publish(topic, new In.FileDone(true, offer.fileId(), name)));
    Mono<Void> received =
        Mono.justOrEmpty(Shelf.of(clip.type()))
            .flatMap(shelf -> topics.publish(shelf.received(), new In.Receipt(name)));
    return onLoop(
        () -> {
          stored.add(name);
          trim(stored);
          return topics.using(topic, linger, () -> finished.then(received));
        });
  }

  /** Throws unless the device may be told that this file has been received. */
  void requireStored(String name) {
    if (!stored.contains(name)) {
      throw new DeviceError(
          DeviceError.Kind.WRONG_STATE,
          "file-not-stored",
          "The gateway has not stored this file, and acknowledges each one itself once it has");
    }
  }

  /** Archives a file that the device offers by itself, or because a client requested it. */
  void keep(Topic<?> topic, Out.Offer offer) {
    Clip clip = Shelf.offeredOn(topic, offer.fileName());
    remember(offer);
    Mono<ClipArchive.Kept> copy =
        Mono.defer(
                () -> {
                  transfers.requireLogin(clip.name());
                  return context
                      .service(ClipArchive.class)
                      .keep(context.deviceId(), clip, offered(offer));
                })
            .retryWhen(
                Retry.backoff(3, Duration.ofSeconds(1))
                    .scheduler(context.scheduler())
                    .filter(error -> mayPass(error) && !context.resources().isDisposed())
                    .onRetryExhaustedThrow((spec, last) -> last.failure()));
    inLine("offers", () -> copy)
        .subscribe(
            null,
            error -> {
              DeviceError cause = DeviceError.from(error);
              context.emit(
                  Visio.NOT_STORED,
                  new Visio.NotStored(topic.name(), clip.name(), cause.code(), cause.detail()));
            });
  }

  private static boolean mayPass(Throwable error) {
    return error instanceof DeviceError known
        && known.kind() != DeviceError.Kind.REFUSED
        && known.kind() != DeviceError.Kind.NOT_FOUND;
  }

  /** This gallery, but with no need to request the file. */
  private ClipSource offered(Out.Offer offer) {
    return new ClipSource() {
      @Override
      public Mono<List<Clip>> list() {
        return Gallery.this.list();
      }

      @Override
      public Mono<byte[]> thumbnail(Clip clip) {
        return Gallery.this.thumbnail(clip);
      }

      @Override
      public Mono<Download> open(Clip clip, long offset) {
        return Gallery.this.open(clip, () -> Mono.just(offer));
      }

      @Override
      public Mono<Void> saved(Clip clip) {
        return Gallery.this.saved(clip);
      }
    };
  }

  /** One after another, or the later ones would time out behind the earlier. */
  private <T> Mono<T> inLine(String line, Supplier<Mono<T>> work) {
    return onLoop(
        () -> {
          if (waiting >= MAX_FILES) {
            throw new DeviceError(
                DeviceError.Kind.BUSY, "queue-full", MAX_FILES + " files are waiting; try later");
          }
          waiting++;
          return turns.takeQuietly(
              line,
              () ->
                  onLoop(
                      () -> {
                        waiting--;
                        return work.get();
                      }));
        });
  }

  private <T> Mono<T> onLoop(Supplier<Mono<T>> work) {
    return Mono.defer(work).subscribeOn(context.scheduler()).cancelOn(context.scheduler());
  }

  private static void trim(Set<String> oldestFirst) {
    if (oldestFirst.size() > MAX_FILES) {
      oldestFirst.remove(oldestFirst.iterator().next());
    }
  }
}
