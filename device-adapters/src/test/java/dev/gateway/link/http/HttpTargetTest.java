package dev.gateway.link.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.api.Test;

class HttpTargetTest {
  @Test
  void aCharacterThatComposesToABacktickIsEncoded() {
    assertThat(HttpTarget.of(URI.create("http://camera/\u1fef?é=\u1fef")).pathAndQuery())
        .isEqualTo("/%60?%C3%A9=%60");
  }
}
