package dev.gateway.drivers.forcefeedback;

import static dev.gateway.harness.Waiting.LIMIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gateway.device.Caller;
import dev.gateway.session.Status.State;
import dev.gateway.simulators.Fault;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Sinks;

class ForcesTest {
  private static final String PUSH = "'constant':{'level':1},'durationMs':";
  private static final String BUZZ = "'rumble':{'strong':1},'durationMs':";
  private static final String DOTS =
      "{'levels':{'VestBack':[20,100],'HandL':[40]},'durationMs':1000,'repeats':0}";

  private Rig rig;

  private void start(String model, int maxGain) {
    rig = new Rig(model, Map.of("maxGain", maxGain)).online();
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  @Test
  void anEffectIsUploadedRunAndErased() {
    start("wheel", 100);

    rig.run("a", PUSH + "100,'delayMs':20,'direction':{'polar':180}", 3);
    assertThat(rig.news())
        .containsExactly(
            "upload 0 constant [32767, 0, 0, 0, 0] direction 8000 length 100 delay 20",
            "gain 65535",
            "play 0 3");
    rig.pass(359);
    assertThat(rig.state("a")).isEqualTo("playing");
    rig.pass(1);
    assertThat(rig.state("a")).isEqualTo("stopped");
    assertThat(rig.events("effects"))
        .extracting(it -> it.at("/effects/0/state").asString(""))
        .containsExactly("", "stopped", "playing", "stopped");
    rig.act("erase-effect", "{'effect':'a'}");
    assertThat(rig.news()).containsExactly("stop 0", "erase 0");
    rig.refused("run-effect", "{'effect':'a'}", "unknown-effect");
  }

  @Test
  void everyTypeReachesTheDevice() {
    start("wheel", 100);

    rig.upload(
        "r", "'ramp':{'start':-1,'end':0.25},'durationMs':9,'envelope':{'fadeMs':2,'fadeLevel':1}");
    rig.upload(
        "c",
        "'custom':{'samples':[0,1,-0.25],'periodMs':30},'durationMs':0,'trigger':{'button':288,'intervalMs':7}");
    for (String wave : List.of("sine", "square", "triangle", "sawtooth-up", "sawtooth-down")) {
      rig.upload(
          wave, "'periodic':{'waveform':'" + wave + "','periodMs':5,'magnitude':1},'durationMs':0");
    }
    for (String kind : List.of("spring", "damper", "inertia", "friction")) {
      rig.upload(
          kind,
          "'condition':{'kind':'"
              + kind
              + "','x':{'coefficient':1,'leftCoefficient':-1,'leftSaturation':0.2},'y':{'coefficient':0,'deadband':1,'centre':-1}},'durationMs':0");
    }

    List<String> uploads =
        rig.news().stream()
            .filter(it -> it.startsWith("upload"))
            .map(it -> it.split(" ", 3)[2])
            .toList();
    assertThat(uploads)
        .map(it -> it.split(" ", 2)[0])
        .containsExactly(
            "ramp",
            "custom",
            "sine",
            "square",
            "triangle",
            "saw-up",
            "saw-down",
            "spring",
            "damper",
            "inertia",
            "friction");
    assertThat(uploads.get(0)).contains("[-32767, 8192, 0, 0, 2, 32767]");
    assertThat(uploads.get(1)).contains("[0, 32767, -8192]").endsWith("trigger 288 7");
    assertThat(uploads.get(7))
        .contains("[65535, 13107, 32767, -32767, 0, 0, 65535, 65535, 0, 0, 65535, -32767]");
    assertThat(rig.device.session().properties().get("forceFeatures").get("types")).hasSize(13);
  }

  @Test
  void anUpdateKeepsTheSlotAndRestartsOnlyATimedForce() {
    start("wheel", 100);
    rig.run("a", PUSH + 0, 1);
    rig.news();

    rig.act("update-effect", Rig.definition("a", "'constant':{'level':-1},'durationMs':0"));
    assertThat(rig.news()).singleElement().asString().startsWith("upload 0 constant [-32767,");
    rig.refused("update-effect", Rig.definition("a", BUZZ + 0), "effect-type-changed");
    rig.pass(5000);
    rig.act("update-effect", Rig.definition("a", PUSH + 50));
    assertThat(rig.news()).endsWith("play 0 1");
    rig.pass(50);
    assertThat(rig.controller.playing()).isEmpty();
  }

  @Test
  void theGatewayTimesAForceThatIsTooLongForTheKernel() {
    start("pad", 100);

    rig.run("a", BUZZ + 40_000, 2);
    assertThat(rig.news())
        .containsExactly("upload 0 rumble [65535, 0] direction 0000 length 0 delay 0", "play 0 1");
    rig.pass(79_999);
    assertThat(rig.news()).containsExactly("stop 0", "play 0 1");
    rig.pass(1);
    assertThat(rig.news()).containsExactly("stop 0");
  }

  @Test
  void whatCannotBeHonouredIsRefusedByName() {
    start("wheel", 100);

    Map.of(
            PUSH + "1,'direction':{'cartesian':[1,0,1]}", "direction",
            PUSH + "1,'direction':{'spherical':[0,10]}", "direction",
            PUSH + "1,'trigger':{'button':30}", "trigger.button",
            PUSH + "40000,'trigger':{'button':288}", "trigger",
            PUSH + "40000,'envelope':{'fadeMs':1}", "envelope.fadeMs")
        .forEach(
            (force, name) ->
                assertThat(
                        rig.refused(
                            "upload-effect", Rig.definition("a", force), "unsupported-option"))
                    .contains(name));
    assertThat(
            rig.refused(
                "play",
                "{'pattern':'heartbeat','heading':9,'rightLeftInversion':true}",
                "unsupported-option"))
        .contains("heading, rightLeftInversion");
    assertThatThrownBy(() -> rig.device.set("gain", 101)).hasMessage("gain must be from 0 to 100");
    assertThatThrownBy(() -> rig.device.set("autocentre", -1)).hasMessageContaining("0 to 100");
    assertThat(rig.controller.playing()).isEmpty();
    assertThat(rig.act("list-effects", "{}").get("effects")).isEmpty();
  }

  @Test
  void oneSlotServesEffectsRumbleAndPatternsInTurn() {
    start("pad", 100);
    assertThat(rig.refused("upload-effect", Rig.definition("a", PUSH + 1), "unsupported"))
        .contains("it has rumble");
    rig.upload("a", BUZZ + 10);

    for (int round = 0; round < 3; round++) {
      rig.run("b", BUZZ + 0, 1);
      rig.refused("run-effect", "{'effect':'a'}", "no-free-slot");
      rig.refused("play-dots", DOTS, "no-free-slot");
      rig.act("stop-effect", "{'effect':'b'}");
      rig.act("run-effect", "{'effect':'a'}");
      rig.pass(10);
      rig.act("rumble", "{'strength':1,'durationMs':0}");
      rig.act("rumble", "{'strength':0.2,'durationMs':10}");
      rig.awaitPlaying("rumble [13107, 13107]");
      rig.act("stop-rumble", "{}");
      rig.act("play-dots", DOTS);
      rig.awaitPlaying("rumble [65535, 65535]");
      rig.act("pause", "{}");
      rig.refused("rumble", "{'strength':1,'durationMs':1}", "no-free-slot");
      rig.act("stop", "{}");
    }
    assertThat(rig.act("list-effects", "{}").get("effects"))
        .extracting(it -> it.get("loaded").asBoolean())
        .containsExactly(false, false);
  }

  @Test
  void anotherProgramsSlotIsWorkedAround() {
    start("pad", 100);

    rig.controller.takeSlotElsewhere(true);
    rig.refused("upload-effect", Rig.definition("a", BUZZ + 0), "no-free-slot");
    rig.controller.takeSlotElsewhere(false);
    rig.run("a", BUZZ + 0, 1);
    rig.awaitPlaying("rumble");
  }

  @Test
  void theEffectsHaveABound() {
    start("pad", 100);

    IntStream.range(0, 256).forEach(i -> rig.upload("e" + i, BUZZ + 1));
    rig.refused("upload-effect", Rig.definition("more", BUZZ + 1), "too-many-effects");
    rig.upload("e0", BUZZ + 2);
    rig.act("erase-effect", "{}");
    rig.upload("more", BUZZ + 1);
  }

  @Test
  void theCeilingScalesGainAndAutocentre() {
    start("wheel", 40);
    assertThat(rig.controller.received()).containsExactly("gain 26214", "autocentre 0");

    rig.device.set("gain", 50);
    rig.device.set("autocentre", 100);
    assertThat(rig.news()).containsExactly("gain 13107", "autocentre 26214");
    rig.act("play-dots", DOTS);
    rig.awaitPlaying("rumble");
    assertThat(rig.news()).endsWith("gain 13107", "play 0 1");
  }

  @Test
  void withoutGainTheCeilingScalesEveryRoute() {
    start("pad", 40);
    rig.device.set("boost", 100);

    rig.run("a", BUZZ + 0, 1);
    rig.awaitPlaying("rumble [26214, 0]");
    rig.act("update-effect", Rig.definition("a", "'rumble':{'weak':1},'durationMs':0"));
    rig.awaitPlaying("rumble [0, 26214]");
    rig.act("stop", "{}");
    rig.act("rumble", "{'strength':1,'durationMs':0}");
    rig.awaitPlaying("rumble [26214, 26214]");
    rig.act("stop", "{}");
    rig.act("play", "{'pattern':'heartbeat','intensity':2.5,'repeats':0}");
    rig.awaitPlaying("rumble [26214, 26214]");
  }

  @Test
  void aPauseHoldsEverythingAndResumingGoesOnFromThere() {
    start("wheel", 100);
    rig.run("a", PUSH + 100, 3);
    rig.upload("fire", BUZZ + "50,'trigger':{'button':288}");
    rig.act("play-dots", DOTS);
    rig.device.set("autocentre", 100);
    rig.awaitPlaying("constant", "rumble");
    rig.pass(130);
    rig.news();

    rig.act("pause-forces", "{}");
    rig.pass(5000);
    assertThat(rig.news()).containsExactly("stop 2", "stop 0", "erase 1", "autocentre 0");
    assertThat(rig.state("a")).isEqualTo("paused");
    rig.refused("run-effect", "{'effect':'a'}", "forces-paused");
    rig.refused("play-dots", DOTS, "forces-paused");

    rig.act("resume-forces", "{}");
    assertThat(rig.news())
        .contains("autocentre 65535", "play 0 1", "play 2 1")
        .anyMatch(it -> it.contains("constant") && it.contains("length 70"))
        .anyMatch(it -> it.contains("trigger 288"));
    rig.pass(169);
    assertThat(rig.news()).anyMatch(it -> it.contains("length 100")).endsWith("play 0 1");
    rig.pass(1);
    assertThat(rig.state("a")).isEqualTo("stopped");
  }

  @Test
  void stopWithNoSelectionStopsForcesToo() {
    start("wheel", 100);
    rig.run("a", PUSH + 0, 1);
    rig.act("rumble", "{'strength':1,'durationMs':0}");
    rig.act("play-dots", DOTS);

    assertThat(rig.act("stop", "{'pattern':'heartbeat'}").get("count").asInt()).isZero();
    rig.awaitPlaying("constant", "rumble", "rumble");
    assertThat(rig.act("stop", "{}").get("count").asInt()).isEqualTo(3);
    assertThat(rig.controller.playing()).isEmpty();
  }

  @Test
  void whatIsEndlessGoesWithItsCaller() {
    start("wheel", 100);
    Sinks.Empty<Void> gone = Sinks.empty();
    Caller client = new Caller(gone.asMono());
    rig.upload("endless", PUSH + 0);
    rig.upload("repeated", PUSH + 100);
    rig.upload("timed", "'ramp':{'start':0,'end':1},'durationMs':100");
    rig.run("lengthened", PUSH + 100, 1);
    rig.run("anothers", "'condition':{'kind':'damper','x':{'coefficient':1}},'durationMs':0", 1);
    rig.act(client, "run-effect", "{'effect':'endless'}");
    rig.act(client, "run-effect", "{'effect':'repeated','repeats':0}");
    rig.act(client, "run-effect", "{'effect':'timed'}");
    rig.act(client, "update-effect", Rig.definition("lengthened", PUSH + 0));
    rig.act(client, "upload-effect", Rig.definition("fire", BUZZ + "0,'trigger':{'button':288}"));
    rig.act(client, "rumble", "{'strength':1,'durationMs':0}");

    gone.tryEmitEmpty();

    rig.awaitPlaying("ramp", "damper");
    rig.refused("effect-status", "{'effect':'fire'}", "unknown-effect");
  }

  @Test
  void forcesStopBeforeTheNodeIsClosed() {
    start("wheel", 100);
    rig.run("a", PUSH + 0, 1);
    rig.device.set("autocentre", 50);
    rig.news();

    rig.device.session().stop().block(LIMIT);

    assertThat(rig.news()).containsExactly("stop 0", "autocentre 0", "erase 0");
    assertThat(rig.controller.connections()).isZero();
  }

  @Test
  void nothingButTheGainComesBackAfterUnplugging() {
    start("wheel", 100);
    rig.run("a", PUSH + 100, 0);
    rig.act("play-dots", DOTS);
    rig.device.set("gain", 20);
    rig.device.set("autocentre", 50);
    rig.awaitPlaying("constant", "rumble");

    rig.controller.set(Fault.DROP, true);
    assertThat(rig.device.awaitOffline("input-missing").reason()).contains("plug");
    rig.news();
    rig.controller.set(Fault.DROP, false);
    rig.device.await(State.ONLINE);
    rig.pass(1000);

    assertThat(rig.act("list-effects", "{}").get("effects")).isEmpty();
    assertThat(rig.news()).containsExactly("gain 13107", "autocentre 0");
  }
}
