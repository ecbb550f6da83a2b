package dev.gateway.link.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.testing.fuzz.FuzzSuite;
import dev.gateway.testing.fuzz.Target;
import java.util.List;

class LibraryFuzzTest implements FuzzSuite {
  @Override
  public List<Target> targets() {
    return List.of(
        Target.ofFile(
                "library-head",
                file ->
                    assertThat(LibraryFile.whyNotLoaded(file, new UnsatisfiedLinkError()).code())
                        .startsWith("library-"))
            .hex(
                "7f454c46" + "00".repeat(14) + "2800",
                "4d5a" + "00".repeat(58) + "40000000 50450000 6486"));
  }
}
