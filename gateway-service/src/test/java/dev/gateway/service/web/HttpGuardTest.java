package dev.gateway.service.web;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.service.config.GatewayProperties;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.HttpVersion;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import reactor.netty.NettyPipeline;

class HttpGuardTest {
  private static final String REQUEST = "GET / HTTP/1.1\r\nHost: a\r\n\r\n";

  private final EmbeddedChannel channel = new EmbeddedChannel();
  private HttpGuard guard;

  @BeforeEach
  void install() {
    GatewayProperties properties =
        new Binder(new MapConfigurationPropertySource())
            .bindOrCreate("gateway", GatewayProperties.class);
    Limits limits = new Limits(properties);
    channel.freezeTime();
    channel.pipeline().addLast(NettyPipeline.HttpCodec, new HttpServerCodec());
    guard =
        HttpGuard.install(
            channel,
            limits,
            new Connections(limits, properties),
            new Unsent(1 << 20).meter(channel));
  }

  @AfterEach
  void release() {
    channel.finishAndReleaseAll();
  }

  private void send(String text) {
    channel.pipeline().fireChannelRead(Unpooled.copiedBuffer(text, US_ASCII));
  }

  private void answer() {
    channel.writeOutbound(new DefaultFullHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.OK));
    channel.releaseOutbound();
  }

  private String heardWithin(int seconds) {
    channel.advanceTimeBy(seconds, TimeUnit.SECONDS);
    channel.runPendingTasks();
    StringBuilder heard = new StringBuilder();
    for (ByteBuf piece = channel.readOutbound(); piece != null; piece = channel.readOutbound()) {
      heard.append(piece.toString(US_ASCII));
      piece.release();
    }
    return heard.toString();
  }

  @Test
  void aHeadThatBeganBehindARequestHasTenSecondsFromItsReply() {
    send(REQUEST + "GET / HTTP/1.1\r\nHo");
    assertThat(heardWithin(60)).isEmpty();
    answer();

    assertThat(heardWithin(9)).isEmpty();
    assertThat(heardWithin(2)).startsWith("HTTP/1.1 408");
  }

  /** A client that reads only once it has sent everything would meet a reset, and no reason. */
  @Test
  void theRestOfAnAnsweredBodyIsNoHead() {
    send("POST / HTTP/1.1\r\nHost: a\r\nTransfer-Encoding: chunked\r\n\r\n");
    answer();
    send("3\r\n");
    send("abc\r\n");
    assertThat(heardWithin(60)).isEmpty();

    send("0\r\n\r\n");
    assertThat(heardWithin(60)).isEmpty();
  }

  @Test
  void aConnectionThatEndsWhileItIsAskedToMakeRoomIsNotCountedAgain() {
    AtomicBoolean counted = new AtomicBoolean();
    send(REQUEST);
    channel.close();

    guard.closeIfIdle(() -> counted.set(true));
    channel.runPendingTasks();

    assertThat(counted).isFalse();
  }
}
