package dev.gateway.haptics.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.gateway.device.shape.InvalidInput;
import dev.gateway.haptics.Layout;
import dev.gateway.haptics.PlayRequest;
import dev.gateway.haptics.Sampler;
import dev.gateway.testing.fuzz.FuzzSuite;
import dev.gateway.testing.fuzz.Target;
import java.util.List;

class PatternsFuzzTest implements FuzzSuite {

  private static final String WORDS =
      "NONE FADE_IN FADE_OUT Right HandL GloveR FootL ForearmR TactVisor type enable";
  private static final String DOTS =
      """
  {'layout':{'layouts':{'Head':[{'x':0,'y':0},{'x':1,'y':0}]}},'tracks':[{'effects':[
    {'startTime':10,'offsetTime':100,'modes':{'Head':{'mode':'DOT_MODE','dotMode':{
      'dotConnected':true,'feedback':[
        {'startTime':0,'endTime':50,'playbackType':'FADE_IN_OUT','pointList':[{'index':1,'intensity':1}]},
        {'startTime':50,'pointList':[{'index':0,'intensity':0.5}]}]}}}}]}]}""";
  private static final String PATH =
      """
  {'tracks':[{'effects':[{'startTime':0,'offsetTime':100,'modes':{'VestFront':{'mode':'PATH_MODE',
    'pathMode':{'feedback':[{'playbackType':2,'pointList':[
      {'x':0,'y':0,'time':0,'intensity':1},{'x':1,'y':1,'intensity':0.5}]}]}}}}]}]}""";
  private static final String EVENT =
      "{'key':'hit','intensity':100,'tactFilePatterns':[{'tactFile':"
          + PATH
          + "}],'audioFilePatterns':[{'clip':{'patterns':{'VestBack':['ZGQ=','ZAAAAAAAAAAAAAAAAAAAAAAAAP8='],'Head':['AAAAAGQ=']}}}]}";
  private static final PlayRequest PLAIN = PlayRequest.timed("p", 1, 0, 5);

  @Override
  public List<Target> targets() {
    return List.of(
        Target.ofBytes("pattern-file", file -> play(PatternFiles.read("p", file)))
            .refusing(InvalidInput.class)
            .json(
                "{'project':" + DOTS + "}",
                PATH,
                EVENT,
                "{'intervalMillis':20,'durationMillis':40,'feedback':{'0':[{'position':'Left','mode':'DOT_MODE','values':[0,228,50,0,0]}],'20':[{'position':'VestBack','mode':'PATH_MODE','values':[1,20,15,100]}]}}",
                "{'tracks':[{'samples':[{'spatKeyframes':[{'weights':[1]}]}]}]}")
            .words(WORDS),
        Target.ofBytes("pattern-config", PatternsFuzzTest::config)
            .refusing(InvalidInput.class)
            .json("{'message':{'hapticMappings':[" + EVENT + "]}}")
            .words(WORDS));
  }

  /** The library stores each event's own file, and reads that after a restart. */
  private static void config(byte[] config) {
    for (PatternFile event : PatternFiles.config(config)) {
      play(event);
      assertThatNoException()
          .isThrownBy(
              () ->
                  assertThat(PatternFiles.read(event.pattern().name(), event.content()).pattern())
                      .isEqualTo(event.pattern()));
    }
  }

  /** Draws the first cues at both of their ends. */
  private static void play(PatternFile file) {
    if (file.pattern().motion() instanceof Timeline timeline) {
      Sampler sampler = new Sampler(Layout.WHOLE_BODY, timeline, PLAIN);
      for (Timeline.Entry entry : timeline.entries().stream().limit(4).toList()) {
        for (double ms : List.of(entry.start(), Math.nextDown(entry.end()))) {
          timeline.touches(ms, touch -> assertThat(touch.level()).isBetween(-1e-6, 10.001));
          assertThat(sampler.at(ms).levels().values())
              .allMatch(levels -> levels.stream().allMatch(level -> level >= 0 && level <= 100));
        }
      }
    }
  }
}
