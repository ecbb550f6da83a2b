package dev.gateway.service.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelOutboundBuffer;
import io.netty.channel.embedded.EmbeddedChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class UnsentTest {
  private final Unsent unsent = new Unsent(100_000);
  private final List<Client> clients = new ArrayList<>();
  private long seconds;

  /** Its kernel takes nothing unless the test says so. */
  private static final class Client extends EmbeddedChannel {
    @Override
    protected void doWrite(ChannelOutboundBuffer queue) {}

    void read(int bytes) {
      unsafe().outboundBuffer().removeBytes(bytes);
    }
  }

  private Client behindBy(int bytes) {
    Client client = new Client();
    clients.add(client);
    client.freezeTime();
    long ahead = TimeUnit.HOURS.toNanos(1) + TimeUnit.SECONDS.toNanos(seconds);
    client.advanceTimeBy(ahead - client.eventLoop().ticker().nanoTime(), TimeUnit.NANOSECONDS);
    client.pipeline().addFirst(unsent.meter(client));
    client.writeAndFlush(Unpooled.wrappedBuffer(new byte[bytes]));
    return client;
  }

  private void aSecondPasses() {
    seconds++;
    for (Client client : clients) {
      client.advanceTimeBy(1, TimeUnit.SECONDS);
      client.runPendingTasks();
    }
  }

  @AfterEach
  void closeAll() {
    clients.forEach(Client::close);
  }

  @Test
  void oneWhoReadsSlowlyOutlastsOneWhoHasStalled() {
    Client slow = behindBy(50_000);
    Client stalled = behindBy(30_000);
    for (int i = 0; i < 10; i++) {
      slow.read(100);
      aSecondPasses();
    }

    Client newcomer = behindBy(30_000);

    assertThat(clients).filteredOn(Client::isOpen).containsExactly(slow, newcomer);
    assertThat(stalled.isOpen()).isFalse();
  }

  /** As a recording does, which is sent straight from its file. */
  @Test
  void oneWhoHoldsNextToNothingIsNotCutOffForAnother() {
    Client paused = behindBy(1);
    for (int i = 0; i < 60; i++) {
      aSecondPasses();
    }

    behindBy(150_000);

    assertThat(clients).filteredOn(Client::isOpen).containsExactly(paused);
  }
}
