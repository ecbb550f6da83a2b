package dev.gateway.service.auth;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class FailedLoginsTest {
  private final AtomicLong now = new AtomicLong();
  private final FailedLogins failures = new FailedLogins(2, now::get);

  private int fail(String address, String token) {
    return failures.count(address, token, new FailedLogins.WrongToken("wrong")).problem().status();
  }

  @Test
  void countsDifferentTokensForEachAddressAndMinute() {
    assertThat(new int[] {fail("a", "1"), fail("a", "1"), fail("a", "2")}).containsOnly(401);
    now.addAndGet(Duration.ofSeconds(59).toNanos());
    assertThat(fail("a", "3")).isEqualTo(429);
    assertThat(fail("a", "1")).isEqualTo(401);
    assertThat(fail("b", "3")).isEqualTo(401);

    now.addAndGet(Duration.ofSeconds(1).toNanos());

    assertThat(fail("a", "3")).isEqualTo(401);
  }

  @Test
  void theTableOfAddressesIsBounded() {
    for (int i = 0; i < 5000; i++) {
      fail("address-" + i, "1");
    }

    assertThat(failures.addresses()).isEqualTo(1024);
  }
}
