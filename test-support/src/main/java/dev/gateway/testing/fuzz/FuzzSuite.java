package dev.gateway.testing.fuzz;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The targets of one package, in a class whose name ends in FuzzTest. */
public interface FuzzSuite {
  List<Target> targets();

  /** A seed that is refused would leave the fuzzer at the parser's first check. */
  @TestFactory
  default Stream<DynamicTest> seedsAreAcceptedAndCutOnesAtWorstRefused() {
    return targets().stream().map(target -> dynamicTest(target.name(), () -> replay(target)));
  }

  private static void replay(Target target) throws IOException {
    assertFalse(target.allSeeds().isEmpty(), "It has no seeds");
    for (byte[] seed : target.allSeeds()) {
      target.requireAccepted(seed);
      target.accepts(Arrays.copyOf(seed, seed.length / 2));
    }
    target.accepts(new byte[0]);
  }
}
