package dev.gateway.service.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Flux;

class HeapTrimmerTest {
  @Test
  void itCollectsOnlyWhenTheOldGenerationHasGrownSinceTheLastTime() {
    AtomicLong size = new AtomicLong();
    List<Long> collectedAt = new ArrayList<>();

    // A collection leaves 40, however large it was.
    HeapTrimmer.trim(
        Flux.just(55L, 40L, 40L, 41L, 40L, 38L, 90L).doOnNext(size::set),
        size::get,
        () -> collectedAt.add(size.getAndSet(40)));

    assertThat(collectedAt).containsExactly(55L, 41L, 90L);
  }
}
