package dev.gateway.service.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gateway.service.drivers.Drivers;
import dev.gateway.service.store.DataFolder;
import dev.gateway.service.store.Database;
import dev.gateway.service.support.ApiTest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Days pass for a database of its own, while the date stands still as if it were set back. */
class TokenAgeTest extends ApiTest {
  @TempDir Path folder;

  private String brief;

  @Test
  void aTokenEndsAfterItsLengthAndIsRemovedThirtyDaysLater() throws Exception {
    runAndLetPass(
        30,
        tokens -> {
          brief = issue(tokens, Access.ADMIN, "brief", Duration.ofDays(1));
          issue(tokens, tokens.authenticate(brief), "child", null);
          issue(tokens, Access.ADMIN, "long", Duration.ofDays(40));
          issue(tokens, Access.ADMIN, "endless", null);
        });
    runAndLetPass(
        2,
        tokens -> {
          assertThat(pruned(tokens)).containsExactly("brief", "child", "endless", "long");
          assertThatThrownBy(() -> tokens.authenticate(brief))
              .hasMessageContaining("its whole length has passed");
        });
    runAndLetPass(
        0,
        tokens -> {
          assertThat(pruned(tokens)).containsExactly("endless", "long");
          assertThatThrownBy(() -> tokens.authenticate(brief))
              .hasMessageContaining("expired long ago");
        });
    runAndLetPass(0, tokens -> assertThat(names(tokens)).containsExactly("endless", "long"));
  }

  private void runAndLetPass(int days, Consumer<Tokens> run) throws Exception {
    try (var data = new DataFolder(folder);
        var database = new Database(data)) {
      run.accept(
          new Tokens(
              database, bean(TokenSigner.class), bean(AdminToken.class), bean(Drivers.class)));
      database
          .write(
              transaction ->
                  transaction
                      .sql("UPDATE steady_clock SET steady = steady + ?")
                      .param(Duration.ofDays(days).toMillis())
                      .update())
          .join();
    }
  }

  private static String issue(Tokens tokens, Access issuer, String name, Duration length) {
    var request = new TokenRequest(name, List.of(Scope.ADMIN), null, null, length);
    return tokens.issue(issuer, request).block().token();
  }

  private static List<String> pruned(Tokens tokens) {
    boolean more = true;
    while (more) {
      more = tokens.prune();
    }
    return names(tokens);
  }

  private static List<String> names(Tokens tokens) {
    return tokens.visibleTo(Access.ADMIN).map(Token::name).sorted().toList();
  }
}
