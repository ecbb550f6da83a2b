package dev.gateway.drivers.skinetic;

import dev.gateway.device.Caller;
import dev.gateway.device.Connection;
import dev.gateway.device.DeviceContext;
import dev.gateway.device.DeviceError;
import dev.gateway.haptics.Haptics;
import dev.gateway.haptics.LibraryPattern;
import dev.gateway.haptics.Motion;
import dev.gateway.haptics.PatternLibrary;
import dev.gateway.haptics.PlayRequest;
import dev.gateway.haptics.Playback;
import dev.gateway.haptics.Selection;
import dev.gateway.link.library.LibraryLink;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

/** The capability on one connection: it carries commands to the library's thread and back. */
final class Vest {
  /** The library has no callback for an effect's end. */
  private static final Duration POLL = Duration.ofMillis(50);

  private record Outcome<T>(T result, Haptics.Playing playing) {}

  private final LibraryLink<Api> link;
  private final Instance sdk;
  private final DeviceContext context;
  private final SpnWriter writer;
  private final Effects effects;
  private final Disposable.Swap poller = Disposables.swap();
  private final Sinks.Many<Haptics.Playing> changes = Sinks.many().replay().latest();
  private Haptics.Playing told = new Haptics.Playing(List.of());

  Vest(LibraryLink<Api> link, Instance sdk, SkineticSettings settings, DeviceContext context) {
    this.link = link;
    this.sdk = sdk;
    this.context = context;
    this.writer = new SpnWriter(settings);
    this.effects = new Effects(sdk, writer);
    context.resources().add(poller);
    context.resources().add(changes::tryEmitComplete);
  }

  Mono<Connection> start() {
    int boost = context.lastReported(Haptics.BOOST).orElse(0);
    return link.run(api -> introduce(api, boost)).thenReturn(connection());
  }

  private void introduce(Api api, int boost) {
    effects.stopAll();
    setBoost(boost);
    context.report(Skinetic.MODEL, Skinetic.modelOf(api.type(sdk.handle)));
    context.report(Skinetic.SERIAL, Integer.toUnsignedString(api.serial(sdk.handle)));
    context.report(Skinetic.FIRMWARE, api.firmwareVersion(sdk.handle));
    context.report(Skinetic.LIBRARY_VERSION, api.libraryVersion(sdk.handle));
    context.report(Haptics.PANELS, writer.panels());
    context.report(Haptics.PLAY_OPTIONS, PlayRequest.OPTIONS.toArray(String[]::new));
    context.emit(Haptics.PLAYBACKS, effects.playing());
  }

  private Connection connection() {
    return Connection.probedBy(() -> link.run(api -> sdk.requireConnected()))
        .on(Haptics.PLAY, this::play)
        .on(
            Haptics.PLAY_DOTS,
            dots -> play(dots.motion(), dots.repeats(), dots.repeatDelayMs(), dots.priority()))
        .on(
            Haptics.PLAY_PATH,
            path -> play(path.motion(), path.repeats(), path.repeatDelayMs(), path.priority()))
        .on(Haptics.STOP, stop -> count(() -> effects.stop(stop.selection(), stop.fadeMs())))
        .on(Haptics.PAUSE, which -> count(() -> effects.pause(which, true)))
        .on(Haptics.RESUME, which -> count(() -> effects.pause(which, false)))
        .on(Haptics.PLAYING, none -> change(effects::playing))
        .onSet(Haptics.BOOST, boost -> link.run(api -> setBoost(boost)))
        .beforeClose(this::leave);
  }

  /** Awaited, unlike the link's own last calls, so that a shutdown cannot overtake it. */
  private Mono<Void> leave() {
    poller.dispose();
    return link.run(api -> sdk.close());
  }

  private void setBoost(int boost) {
    Errors.check(sdk.api.setBoost(sdk.handle, boost), "set the boost");
    int confirmed = Errors.check(sdk.api.boost(sdk.handle), "tell the boost");
    if (confirmed > 100) {
      throw DeviceError.protocol("The Skinetic library gives a boost of " + confirmed);
    }
    context.report(Haptics.BOOST, confirmed);
  }

  private Mono<Haptics.Started> play(PlayRequest how) {
    PatternLibrary library = context.service(PatternLibrary.class);
    PlayRequest.Accumulation rule = how.accumulation();
    Mono<LibraryPattern> pattern = library.get(how.pattern());
    return pattern
        .zipWhen(main -> rule == null ? Mono.just(main) : library.get(rule.fallback()))
        .flatMap(both -> begin(how, () -> effects.play(how, both.getT1(), both.getT2())));
  }

  private Mono<Haptics.Started> play(Motion motion, int repeats, int delayMs, int priority) {
    PlayRequest how = PlayRequest.timed("", repeats, delayMs, priority);
    return begin(how, () -> effects.play(how, motion));
  }

  private Mono<Haptics.Started> begin(PlayRequest how, Supplier<Haptics.Started> start) {
    return Caller.current()
        .flatMap(
            caller ->
                change(start)
                    .doOnNext(
                        started -> {
                          if (started.started() && how.isEndless()) {
                            stopWith(caller, new Selection(started.playback(), null));
                          }
                        }));
  }

  private void stopWith(Caller caller, Selection own) {
    caller
        .gone()
        .thenReturn(true)
        .takeUntilOther(changes.asFlux().filter(playing -> !isAmong(playing.playbacks(), own)))
        .flatMap(gone -> count(() -> effects.stop(own, 0)))
        .subscribe(null, this::fail);
  }

  private static boolean isAmong(List<Playback> playbacks, Selection which) {
    return playbacks.stream().anyMatch(each -> which.includes(each.playback(), each.pattern()));
  }

  private Mono<Haptics.Affected> count(Supplier<Integer> step) {
    return change(step).map(Haptics.Affected::new);
  }

  /** Runs a step on the library's thread, and tells what plays after it. */
  private <T> Mono<T> change(Supplier<T> step) {
    return link.<Outcome<T>>call(
            api -> {
              effects.refresh();
              T result = step.get();
              effects.refresh();
              return new Outcome<>(result, effects.playing());
            })
        .doOnNext(outcome -> tell(outcome.playing()))
        .map(Outcome::result);
  }

  private void tell(Haptics.Playing playing) {
    if (playing.equals(told)) {
      return;
    }
    boolean wasIdle = told.playbacks().isEmpty();
    told = playing;
    context.emit(Haptics.PLAYBACKS, playing);
    changes.tryEmitNext(playing);
    if (playing.playbacks().isEmpty()) {
      poller.update(Disposables.disposed());
    } else if (wasIdle) {
      poller.update(poll());
    }
  }

  private Disposable poll() {
    Mono<Haptics.Playing> look =
        link.call(
            api -> {
              effects.refresh();
              return effects.playing();
            });
    return Mono.delay(POLL, context.scheduler())
        .then(look)
        .repeat()
        .subscribe(this::tell, this::fail);
  }

  /** Ending the connection stops every effect, which is the safe way out. */
  private void fail(Throwable error) {
    if (!sdk.isFreed()) {
      context.fail(DeviceError.from(error));
    }
  }
}
