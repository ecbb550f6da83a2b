package dev.gateway.service.backup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.testing.fuzz.FuzzSuite;
import dev.gateway.testing.fuzz.Target;
import java.util.List;
import org.junit.jupiter.api.Test;

class BackupFuzzTest implements FuzzSuite {
  @Override
  public List<Target> targets() {
    return List.of(
        Target.ofText("backup-names", BackupFuzzTest::name).seeds("0a/0a1b-2c.thumbnail.jpg"));
  }

  @Test
  void aNameOfManyExtensionsDoesNotOverflowTheStack() {
    assertThat("0a/a" + ".a".repeat(30_000) + "/").doesNotMatch(Contents.SHELVED);
  }

  private static void name(String name) {
    if (Contents.SHELVED.matcher(name).matches()) {
      assertThat(name).doesNotContain("..", "\\", ":").containsOnlyOnce("/");
    }
  }
}
