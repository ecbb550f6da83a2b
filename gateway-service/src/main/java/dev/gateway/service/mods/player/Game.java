package dev.gateway.service.mods.player;

import dev.gateway.device.DeviceError;
import dev.gateway.device.shape.InvalidInput;
import dev.gateway.device.shape.Json;
import dev.gateway.haptics.Motion;
import dev.gateway.haptics.files.PatternFiles;
import dev.gateway.service.mods.Conversation;
import dev.gateway.service.mods.Cue;
import dev.gateway.service.mods.Peer;
import dev.gateway.service.mods.Playbacks;
import dev.gateway.service.mods.Stage;
import dev.gateway.service.mods.Tuning;
import dev.gateway.service.patterns.PatternView;
import dev.gateway.service.patterns.Patterns;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import reactor.core.Disposable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** One client of the v2 socket. Its keys are its own, and go with it. */
final class Game implements Conversation {
  private static final Logger LOG = LoggerFactory.getLogger(Game.class);
  private static final int MAX_KEY_CHARS = 256;
  private static final int MAX_WARNINGS = 20;
  private static final int SMALL_MESSAGE_CHARS = 8192;
  private static final Duration STATUS_GAP = Duration.ofMillis(50);

  /** A tree takes many times the memory of its text. */
  private static final JsonMapper MAPPER =
      new JsonMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder()
                      .maxNestingDepth(Json.MAX_DEPTH)
                      .maxTokenCount(Json.tokensThatFit(1_500_000))
                      .build())
              .build());

  /**
   * What all games share.
   *
   * @param changes signals whenever a status may have changed
   * @param reader parses large messages, one at a time
   */
  record Shared(
      Stage stage, Patterns patterns, Body body, Flux<Boolean> changes, Scheduler reader) {}

  private record Registered(String name, Motion motion) {}

  private final Shared shared;
  private final Peer peer;
  private final Playbacks playbacks;
  private final Map<String, Registered> registered = new ConcurrentHashMap<>();
  private final AtomicInteger warnings = new AtomicInteger();
  private final Disposable updates;
  private String told = "";

  Game(Shared shared, Peer peer) {
    this.shared = shared;
    this.peer = peer;
    this.playbacks = new Playbacks(shared.stage(), shared.patterns());
    this.updates =
        shared
            .changes()
            .startWith(true)
            .onBackpressureLatest()
            .concatMap(change -> status(false).then(Mono.delay(STATUS_GAP)))
            .subscribe();
  }

  @Override
  public Mono<?> receive(String message) {
    Mono<List<Loose>> submits = Mono.fromSupplier(() -> read(message));
    return (message.length() > SMALL_MESSAGE_CHARS ? submits.subscribeOn(shared.reader()) : submits)
        .flatMapIterable(all -> all)
        .concatMap(
            item ->
                Mono.defer(() -> submit(item))
                    .doOnError(error -> warn("A submit failed: " + error.getMessage()))
                    .onErrorComplete())
        .then(status(true));
  }

  /** Registers the message's patterns, and gives its submits. */
  private List<Loose> read(String message) {
    try {
      Loose all = new Loose(MAPPER.readTree(message));
      all.get("Register").items().forEach(this::register);
      return all.get("Submit").items();
    } catch (JacksonException e) {
      warn("A message is not JSON, or holds too many values");
      return List.of();
    }
  }

  private void register(Loose item) {
    String key = item.get("Key").text();
    try {
      checked(key);
      Motion motion = PatternFiles.project(item.get("Project").json());
      Registered old =
          registered.put(key, new Registered(shared.patterns().register(key, motion), motion));
      if (old != null) {
        shared.patterns().unregister(old.name());
      }
    } catch (InvalidInput | DeviceError e) {
      warn(key + " cannot be registered: " + e.getMessage());
    }
  }

  private static String checked(String key) {
    if (key.length() > MAX_KEY_CHARS) {
      throw new InvalidInput("Key", "must have at most " + MAX_KEY_CHARS + " characters");
    }
    return key;
  }

  private Mono<?> submit(Loose item) {
    String key = checked(item.get("Key").text());
    String type = item.get("Type").text();
    return switch (type.toLowerCase(Locale.ROOT)) {
      case "key" -> play(key, item.get("Parameters"));
      case "frame" ->
          playbacks.replace(
              key,
              () ->
                  Frames.read(item.get("Frame"))
                      .map(motion -> playbacks.play(key, motion, peer.caller()))
                      .orElse(Mono.empty()));
      case "turnoff" -> playbacks.stop(key);
      case "turnoffall" ->
          playbacks.active().flatMapIterable(keys -> keys).concatMap(playbacks::stop).then();
      default -> throw new InvalidInput("Type", "cannot be '" + type + "'");
    };
  }

  private Mono<Void> play(String key, Loose parameters) {
    Cue cue = cue(key, parameters);
    String alias = checked(parameters.get("altKey").text());
    String instance = alias.isEmpty() ? key : alias;
    return playbacks.replace(instance, () -> playbacks.play(instance, cue, peer.caller()));
  }

  /** A key that the game has not registered may name a pattern of the library. */
  private Cue cue(String key, Loose parameters) {
    Registered own = registered.get(key);
    if (own != null) {
      return Cue.pattern(
          own.name(), own.motion().positions(), tuning(parameters, own.motion().durationMs()));
    }
    PatternView stored =
        shared
            .patterns()
            .find(key)
            .orElseThrow(() -> new InvalidInput("Key", key + " is not registered"));
    return Cue.pattern(
        key,
        Objects.requireNonNullElse(stored.positions(), List.of()),
        tuning(parameters, Objects.requireNonNullElse(stored.durationMs(), 0)));
  }

  private static Tuning tuning(Loose parameters, int durationMs) {
    Loose scale = parameters.get("scaleOption");
    Loose rotation = parameters.get("rotationOption");
    return Tuning.of(
            scale.get("intensity").number(1),
            scale.get("duration").number(1),
            rotation.get("offsetAngleX").number(0),
            rotation.get("offsetY").number(0))
        .from(
            (int)
                parameters
                    .get("startTimeMillis")
                    .number(parameters.get("ratio").number(0) * durationMs));
  }

  private Mono<Void> status(boolean evenIfSame) {
    return Mono.defer(playbacks::active).doOnNext(any -> tell(evenIfSame)).then();
  }

  /** Built and sent under one lock, so that the last status a game gets is the newest. */
  private synchronized void tell(boolean evenIfSame) {
    ObjectNode status = Json.object();
    new TreeSet<>(registered.keySet()).forEach(status.putArray("RegisteredKeys")::add);
    playbacks.keys().forEach(status.putArray("ActiveKeys")::add);
    shared.body().describe(status);
    String text = Json.text(status);
    if (evenIfSame || !text.equals(told)) {
      told = text;
      peer.send(text);
    }
  }

  /** The protocol has no way to tell the game. */
  private void warn(String problem) {
    if (warnings.incrementAndGet() <= MAX_WARNINGS) {
      LOG.warn(
          "From a game on gateway.player.port: {}",
          Json.text(problem.substring(0, Math.min(problem.length(), 400))));
    }
  }

  @Override
  public void end() {
    updates.dispose();
    registered.values().forEach(pattern -> shared.patterns().unregister(pattern.name()));
  }
}
