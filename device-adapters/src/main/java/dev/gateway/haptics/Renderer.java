package dev.gateway.haptics;

import dev.gateway.device.Caller;
import dev.gateway.device.Connection;
import dev.gateway.device.DeviceContext;
import dev.gateway.device.DeviceError;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.publisher.Mono;

/**
 * The whole capability for a device that takes motor levels. It lives for one connection, so
 * nothing plays on after a reconnect, and it silences the motors at both ends of that.
 */
public final class Renderer {
  private static final long TICK_MS = 20;

  private final DeviceContext context;
  private Layout layout;
  private final List<String> options;
  private Mixer mixer;
  private final FrameSender sender;
  private final Disposable.Swap ticker = Disposables.swap();
  private boolean ticking;
  private Frame shown;
  private Haptics.Playing told = new Haptics.Playing(List.of());

  /**
   * Starts by writing a silent frame.
   *
   * @param options the play options that the device honours, usually {@link Layout#options}
   * @param link writes a frame, and completes on the event loop when it can take the next
   */
  public Renderer(
      DeviceContext context, Layout layout, List<String> options, Function<Frame, Mono<?>> link) {
    this(context, layout, options, Pace.NONE, link);
  }

  /** The same, for a link that takes frames faster than it carries them. */
  public Renderer(
      DeviceContext context,
      Layout layout,
      List<String> options,
      Pace pace,
      Function<Frame, Mono<?>> link) {
    this.context = context;
    this.layout = layout;
    this.options = options;
    this.mixer = new Mixer(layout);
    this.sender = new FrameSender(link, pace, context);
    this.shown = Frame.silent(layout);
    mixer.boost = context.lastReported(Haptics.BOOST).orElse(0);
    context.resources().add(ticker);
    context
        .resources()
        .add(() -> mixer.select(Selection.ALL).forEach(effect -> effect.companions.dispose()));
    context.report(Haptics.BOOST, mixer.boost);
    context.report(Haptics.PANELS, layout.panels());
    context.report(Haptics.PLAY_OPTIONS, options.toArray(String[]::new));
    context.emit(Haptics.MOTORS, shown.asTelemetry());
    context.emit(Haptics.PLAYBACKS, told);
    sender.send(shown);
  }

  /**
   * Adds the handlers, and {@link #silence} as the last word. A link that fails is still offered a
   * silent frame.
   */
  public Connection serve(Connection connection) {
    return connection
        .on(Haptics.PLAY, this::play)
        .on(
            Haptics.PLAY_DOTS,
            dots ->
                play(
                    dots.motion(),
                    PlayRequest.timed("", dots.repeats(), dots.repeatDelayMs(), dots.priority())))
        .on(
            Haptics.PLAY_PATH,
            path ->
                play(
                    path.motion(),
                    PlayRequest.timed("", path.repeats(), path.repeatDelayMs(), path.priority())))
        .on(Haptics.STOP, stop -> affected(mixer.stop(stop.selection(), stop.fadeMs(), now())))
        .on(
            Haptics.PAUSE,
            which -> affected(mixer.change(which, now(), effect -> effect.pause(now()))))
        .on(
            Haptics.RESUME,
            which -> affected(mixer.change(which, now(), effect -> effect.resume(now()))))
        .on(Haptics.PLAYING, none -> Mono.just(told))
        .onSet(Haptics.BOOST, this::boost)
        .beforeClose(this::silence)
        .onFailure(() -> sender.cutIn(Frame.silent(layout)));
  }

  private double now() {
    return context.scheduler().now(TimeUnit.NANOSECONDS) / 1e6;
  }

  private Mono<Haptics.Started> play(PlayRequest how) {
    how.requireOnly(options, "This device");
    PlayRequest.Accumulation accumulation = how.accumulation();
    Mono<Motion> main = motion(how.pattern(), how);
    return main.zipWhen(
            motion ->
                accumulation == null ? Mono.just(motion) : motion(accumulation.fallback(), how))
        .flatMap(both -> begin(how, now -> mixer.play(how, both.getT1(), both.getT2(), now)));
  }

  private Mono<Motion> motion(String name, PlayRequest how) {
    return context
        .service(PatternLibrary.class)
        .get(name)
        .publishOn(context.scheduler())
        .map(
            pattern -> {
              Motion motion = pattern.motion();
              if (motion == null) {
                throw DeviceError.refused(
                    "unsupported-pattern",
                    name + " is a Skinetic file, which only that vendor's devices play");
              }
              return layout.reaching(motion, how);
            });
  }

  /** Plays what has no name. */
  private Mono<Haptics.Started> play(Motion motion, PlayRequest how) {
    layout.reaching(motion, how);
    return begin(how, now -> mixer.start(null, motion, how, now));
  }

  /** Plays a motion of the driver's own, once and beside whatever else plays. */
  public Mono<Haptics.Started> play(Motion motion) {
    return play(motion, PlayRequest.timed("", 1, 0, 1));
  }

  private Mono<Haptics.Started> begin(PlayRequest how, Function<Double, Haptics.Started> start) {
    return Caller.current()
        .map(
            caller -> {
              double now = now();
              Haptics.Started started = start.apply(now);
              render(now);
              if (started.started() && how.isEndless()) {
                stopWith(caller, new Selection(started.playback(), null));
              }
              return started;
            });
  }

  private void stopWith(Caller caller, Selection playback) {
    Runnable stop = () -> affected(mixer.stop(playback, 0, now()));
    mixer
        .select(playback)
        .toList()
        .forEach(
            effect ->
                effect.companions.add(
                    caller.gone().publishOn(context.scheduler()).subscribe(null, null, stop)));
  }

  private Mono<Haptics.Affected> affected(int count) {
    render(now());
    return Mono.just(new Haptics.Affected(count));
  }

  private Mono<?> boost(int boost) {
    mixer.boost = boost;
    context.report(Haptics.BOOST, boost);
    return affected(0);
  }

  /** Stops everything, and goes on with motors at other positions that take the same options. */
  public void rearrange(Layout other) {
    mixer.stop(Selection.ALL, 0, now());
    render(now());
    int boost = mixer.boost;
    layout = other;
    mixer = new Mixer(other);
    mixer.boost = boost;
    context.report(Haptics.PANELS, other.panels());
    render(now());
  }

  /** Stops everything, and completes when a silent frame has left. */
  public Mono<Void> silence() {
    mixer.stop(Selection.ALL, 0, now());
    render(now());
    return sender.insist(shown);
  }

  private void render(double now) {
    try {
      show(mixer.render(now));
    } catch (RuntimeException e) {
      // A pattern that throws, in its first frame or later, must not leave the motors as they were.
      DeviceError reason = DeviceError.from(e);
      mixer.stop(Selection.ALL, 0, now);
      show(mixer.render(now));
      sender.insist(shown).subscribe(null, null, () -> context.fail(reason));
    }
  }

  private void show(Frame frame) {
    sender.send(frame);
    if (!frame.equals(shown)) {
      shown = frame;
      context.emit(Haptics.MOTORS, frame.asTelemetry());
    }
    Haptics.Playing playing = mixer.playing();
    if (!playing.equals(told)) {
      told = playing;
      context.emit(Haptics.PLAYBACKS, playing);
    }
    if (ticking != mixer.isRunning()) {
      ticking = !ticking;
      ticker.update(
          ticking
              ? context
                  .scheduler()
                  .schedulePeriodically(
                      () -> render(now()), TICK_MS, TICK_MS, TimeUnit.MILLISECONDS)
              : Disposables.disposed());
    }
  }
}
