package dev.gateway.drivers.nix;

import dev.gateway.colour.Illuminant;
import dev.gateway.colour.RawReading;
import dev.gateway.colour.White;
import dev.gateway.harness.Fuzzing;
import dev.gateway.testing.fuzz.FuzzSuite;
import dev.gateway.testing.fuzz.Target;
import java.util.List;
import java.util.Map;

class NixFuzzTest implements FuzzSuite {
  @Override
  public List<Target> targets() {
    return List.of(
        Target.ofText("nix", NixFuzzTest::read)
            .json(
                "['M0','M2','D50_2']",
                "[{'id':'a','name':'Nix Spectro 2','interfaceType':1,'rssi':-60}]",
                "{'lambdaMin':400,'lambdaInterval':20,'value':[" + "0.5,".repeat(15) + "0.1]}",
                "{'value':[0.2,0.3,0.4]}",
                "{'value':[0.2,0.3,0.4,1.5],'autoIndex':3}"));
  }

  private static void read(String json) {
    Fuzzing.attempt(() -> WrapperJson.modes(json));
    Fuzzing.attempt(() -> WrapperJson.references(json));
    Fuzzing.attempt(() -> WrapperJson.nearby(json));
    Fuzzing.attempt(() -> WrapperJson.density(json).ifPresent(Fuzzing::assertWritable));
    Fuzzing.attempt(
        () ->
            WrapperJson.spectrum(json)
                .map(it -> RawReading.of(null, it))
                .ifPresent(NixFuzzTest::colour));
    Fuzzing.attempt(
        () ->
            WrapperJson.xyz(json)
                .map(it -> List.of(new RawReading.Tristimulus(White.DEFAULT, it)))
                .map(it -> new RawReading(null, null, it, Map.of()))
                .ifPresent(NixFuzzTest::colour));
  }

  private static void colour(RawReading raw) {
    Fuzzing.assertWritable(raw.under(White.DEFAULT).orElseThrow());
    Fuzzing.assertWritable(raw.under(new White(Illuminant.A, 2)).orElseThrow());
  }
}
