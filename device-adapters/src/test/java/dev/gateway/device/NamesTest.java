package dev.gateway.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class NamesTest {
  @Test
  void aNameOfManyWordsDoesNotOverflowTheStack() {
    String name = "a" + "-a".repeat(100_000);

    assertThat(Capability.of(name).name()).isEqualTo(name);
    assertThatThrownBy(() -> Capability.of(name + "-")).hasMessageContaining("must be kebab-case");
  }
}
