package dev.gateway.drivers.skinetic;

import static dev.gateway.harness.Waiting.LIMIT;
import static dev.gateway.harness.Waiting.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gateway.device.Caller;
import dev.gateway.device.shape.Json;
import dev.gateway.haptics.LibraryPattern;
import dev.gateway.harness.MemoryPatterns;
import dev.gateway.harness.RunningDevice;
import dev.gateway.harness.Timing;
import dev.gateway.session.Command;
import dev.gateway.session.Services;
import dev.gateway.session.Status.State;
import dev.gateway.simulators.Fault;
import dev.gateway.simulators.skinetic.SkineticSimulator;
import dev.gateway.simulators.skinetic.SkineticType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Sinks;
import tools.jackson.databind.JsonNode;

class SkineticDriverTest {
  private static final String SHAPES = "\"vicinities\":[{\"position\":[0,0,0]}]";
  private static final Map<String, Object> DOTS =
      Map.of("levels", Map.of("VestBack", List.of(80)), "durationMs", 1000, "repeats", 0);

  private final SkineticSimulator vest = new SkineticType().start(Map.of("slots", "2"));
  private final MemoryPatterns patterns = new MemoryPatterns();
  private RunningDevice device;

  private static String spn(String name, String keyframe) {
    return "{\"tracks\":[{\"name\":\"%s\",\"samples\":[{\"maxDuration\":600,\"spatKeyframes\":[{%s}]}]}]}"
        .formatted(name, keyframe);
  }

  private void start(Consumer<Map<String, Object>> change) {
    for (String name : List.of("a", "b", "c")) {
      patterns.put(new LibraryPattern(name, null, spn(name, SHAPES)));
    }
    Map<String, Object> settings = new HashMap<>(vest.settings());
    change.accept(settings);
    device =
        RunningDevice.start(new SkineticDriver(), settings, Timing.PATIENT, Services.of(patterns));
  }

  private void connect() {
    start(settings -> {});
    device.await(State.ONLINE);
  }

  private Command attempt(String pattern, Object... options) {
    Map<Object, Object> input = new HashMap<>(Map.of("pattern", pattern));
    for (int i = 0; i < options.length; i += 2) {
      input.put(options[i], options[i + 1]);
    }
    return device.invoke("play", input);
  }

  private JsonNode play(String pattern, Object... options) {
    Command command = attempt(pattern, options);
    assertThat(command.error()).isNull();
    return command.output();
  }

  private List<String> calls(String kinds) {
    return vest.received().stream().filter(call -> call.matches("(" + kinds + ")( .*)?")).toList();
  }

  private List<String> states() {
    return device.invoke("playing").output().findValuesAsString("state");
  }

  private static void assertRefused(Command command, String code, String detail) {
    assertThat(command.error().code()).isEqualTo(code);
    assertThat(command.error().detail()).contains(detail);
  }

  @AfterEach
  void leavesTheVestStill() {
    if (device != null) {
      device.close();
    }
    assertThat(vest.running()).isEmpty();
    vest.close();
  }

  @Test
  void withoutASerialItNamesWhatIsInReachAndDoesNotConnect() {
    start(settings -> settings.remove("serial"));

    assertThat(device.awaitOffline("serial-required").reason()).contains("3000000017 (vest, usb)");
    assertThat(device.session().properties().get("nearby").size()).isOne();
    assertThat(calls("connect")).isEmpty();
  }

  @Test
  void anAbsentVestIsToldWithThoseInReach() {
    start(settings -> settings.put("link", "bluetooth"));

    assertThat(device.awaitOffline("device-not-reachable").reason())
        .contains("eDeviceNotReachable (-6)", "In reach: 3000000017");
  }

  @Test
  void loadsOnceReloadsAChangeAndUnloadsTheLeastUsed() {
    connect();
    List.of("a", "b", "a", "c").forEach(name -> play(name, "strategy", "pulled"));
    patterns.put(new LibraryPattern("a", null, spn("ä", SHAPES)));
    play("a", "strategy", "pulled");

    assertThat(calls("load|unload"))
        .containsExactly("load 0", "load 1", "unload 1", "load 2", "unload 0", "load 3");
    assertThat(vest.running()).hasSize(5).endsWith(spn("ä", SHAPES));
  }

  @Test
  void hasTheThreeStrategies() {
    connect();
    JsonNode first = play("a");

    JsonNode second = play("a");
    assertThat(second.get("started").asBoolean()).isFalse();
    assertThat(second.get("playback")).isEqualTo(first.get("playback"));
    play("a", "strategy", "pulled");
    assertThat(vest.running()).hasSize(2);
    play("a", "strategy", "forced");
    assertThat(vest.running()).hasSize(1);
    assertThat(states()).containsExactly("playing");
  }

  @Test
  void accumulatesInTheLibraryOnlyWhileAsked() {
    connect();
    var rule = Map.of("fallback", "b", "windowMs", 600_000, "max", 1);

    assertThat(play("a", "accumulation", rule).get("pattern").asString()).isEqualTo("a");
    assertThat(play("a", "accumulation", rule).get("pattern").asString()).isEqualTo("b");
    assertThat(play("a", "accumulation", rule).get("started").asBoolean()).isFalse();
    play("a", "strategy", "pulled");

    assertThat(calls("accumulate|erase")).containsExactly("accumulate 0 1 600.0 1", "erase 0");
    assertThat(vest.running())
        .containsExactly(spn("a", SHAPES), spn("b", SHAPES), spn("a", SHAPES));
  }

  @Test
  void transformsAShapeButRefusesToMoveActuators() {
    connect();
    patterns.put(new LibraryPattern("fixed", null, spn("fixed", "\"weights\": [1]")));

    play("a", "heading", 90, "upDownAddition", true);
    assertThat(calls("play").get(0)).contains("heading 90.0 tilting 0.0 mirrors 000010");
    assertRefused(
        attempt("fixed", "heading", 90, "rightLeftInversion", true),
        "unsupported-option",
        "fixed cannot honour heading, rightLeftInversion");
    assertRefused(
        attempt("a", "height", 1, "accumulation", Map.of("fallback", "fixed", "windowMs", 9)),
        "unsupported-option",
        "fixed cannot honour height");
    assertThat(calls("play")).hasSize(1);
  }

  @Test
  void drawsTransformsIntoAConvertedPattern() {
    connect();

    play("heartbeat", "repeats", 0);
    play("heartbeat", "repeats", 0, "strategy", "pulled", "frontBackInversion", true);

    assertThat(vest.running().get(0)).contains("[0,0,100,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0]");
    assertThat(vest.running().get(1)).contains("[0,0,0,0,0,0,0,0,0,0,0,0,100,0,0,0,0,0,0,0]");
    assertThat(calls("play")).allMatch(call -> call.contains("mirrors 000000"));
  }

  @Test
  void withoutAMapOnlyItsOwnPatternsPlay() {
    start(settings -> settings.remove("actuators"));
    device.await(State.ONLINE);

    assertRefused(device.invoke("play-dots", DOTS), "no-actuator-map", "Give actuators");
    assertRefused(attempt("heartbeat"), "no-actuator-map", "Give actuators");
    assertThat(play("a").get("started").asBoolean()).isTrue();
  }

  @Test
  void pausesAsAWhole() {
    connect();
    play("a");

    assertThat(device.invoke("pause").output().get("count").asInt()).isOne();
    assertThat(states()).containsExactly("paused");
    assertRefused(attempt("b"), "paused", "resume");
    device.invoke("resume");
    assertThat(states()).containsExactly("playing");

    device.invoke("pause");
    device.invoke("stop", Map.of("pattern", "a", "fadeMs", 60_000));
    assertThat(vest.running()).isEmpty();
    assertThat(calls("pause|resume")).containsExactly("pause", "resume", "pause", "resume");
  }

  @Test
  void pausesOnePatternByStoppingItAndGoesOnFromThere() {
    connect();
    JsonNode first = play("a", "startMs", 7000);
    play("b");

    assertThat(device.invoke("pause", Map.of("pattern", "a")).output().get("count").asInt())
        .isOne();
    assertThat(states()).containsExactly("paused", "playing");
    assertThat(vest.running()).containsExactly(spn("b", SHAPES));

    play("c");
    device.invoke("pause");
    device.invoke("resume", Map.of("playback", first.get("playback")));
    assertThat(states()).containsExactly("playing", "paused", "paused");
    assertThat(vest.running()).containsExactly(spn("a", SHAPES));
    String start = calls("play").get(3).replaceAll(".*start=([0-9.]+).*", "$1");
    assertThat(Double.parseDouble(start)).isStrictlyBetween(7.0, 120.0);

    device.invoke("stop", Map.of("pattern", "b", "fadeMs", 60_000));
    device.invoke("resume");
    assertThat(vest.running()).containsExactly(spn("a", SHAPES), spn("c", SHAPES));
    assertThat(states()).containsExactly("playing", "playing");
  }

  @Test
  void tellsWhatIsMutedFadingAndOver() {
    connect();
    play("a", "priority", 10);
    IntStream.range(0, 4).forEach(i -> play("b", "strategy", "pulled"));
    assertThat(states()).containsExactly("muted", "playing", "playing", "playing", "playing");

    device.invoke("stop", Map.of("pattern", "b"));
    device.invoke("stop", Map.of("fadeMs", 60_000));
    assertThat(states()).containsExactly("fading");
    assertThat(calls("stop")).endsWith("stop 0 60.0");
    device.invoke("stop");

    play("heartbeat");
    eventually()
        .until(
            () -> device.heard().events(),
            events -> events.get(events.size() - 1).value().get("playbacks").isEmpty());
  }

  @Test
  void anEndlessEffectEndsWithItsCaller() {
    connect();
    Sinks.Empty<Void> gone = Sinks.empty();
    play("a");
    device.outcome(
        device.submit(device.action("play-dots", DOTS).from(new Caller(gone.asMono())), null));
    assertThat(vest.running()).hasSize(2);

    gone.tryEmitEmpty();

    eventually().until(vest::running, List.of(spn("a", SHAPES))::equals);
  }

  @Test
  void stopsBeforeItDisconnectsAndRemembersTheBoost() {
    connect();
    device.set("boost", 40);
    assertThatThrownBy(() -> device.set("boost", 101)).hasMessage("boost must be from 0 to 100");
    play("a", "repeats", 0);

    device.session().release().block(LIMIT);
    assertThat(vest.received()).endsWith("stop-all", "disconnect", "free");

    device.session().resume().block(LIMIT);
    device.await(State.ONLINE);
    assertThat(calls("boost")).containsExactly("boost 0", "boost 40", "boost 40");
  }

  @Test
  void nothingPlaysOnAfterEitherKindOfReconnect() {
    connect();
    play("a", "repeats", 0);
    vest.reconnect();
    eventually().until(() -> calls("connect").size() == 2);
    device.await(State.ONLINE);
    assertThat(vest.running()).isEmpty();

    play("a", "repeats", 0);
    vest.set(Fault.DROP, true);
    device.await(State.OFFLINE);
    vest.set(Fault.DROP, false);
    device.await(State.ONLINE);

    assertThat(vest.running()).isEmpty();
    assertThat(states()).isEmpty();
    assertThat(calls("play")).hasSize(2);
  }

  @Test
  void aFailureAfterAnEffectBeganStopsIt() {
    connect();
    vest.failNext("ski_unloadPattern", -92);

    assertThat(device.invoke("play-dots", DOTS).error()).isNotNull();

    eventually().until(() -> calls("connect").size() == 2);
    assertThat(vest.running()).isEmpty();
  }

  @Test
  void namesTheLibrarysErrors() {
    connect();
    patterns.put(new LibraryPattern("empty", null, Json.text(Map.of())));
    assertRefused(attempt("empty"), "core-invalid-spn", "load empty: eCoreInvalidSpn (-99)");
    vest.failNext("ski_playEffect", -7);
    assertRefused(attempt("a"), "pending-command", "ePendingCommand (-7)");
    vest.failNext("ski_playEffect", -8);
    assertRefused(attempt("a"), "too-many-playbacks", "eNoMoreSlot");
    vest.failNext("ski_playEffect", -77);
    assertRefused(attempt("a"), "library-error", "(-77)");

    IntStream.concat(IntStream.rangeClosed(-17, -1), IntStream.rangeClosed(-100, -92))
        .forEach(code -> assertThat(Errors.of(code, "x").detail()).doesNotContain("unknown"));
    assertThat(calls("connect")).hasSize(1);
  }
}
