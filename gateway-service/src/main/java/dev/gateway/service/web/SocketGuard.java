package dev.gateway.service.web;

import dev.gateway.async.Allowance;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.codec.http.websocketx.BinaryWebSocketFrame;
import io.netty.handler.codec.http.websocketx.CloseWebSocketFrame;
import io.netty.handler.codec.http.websocketx.ContinuationWebSocketFrame;
import io.netty.handler.codec.http.websocketx.PongWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketCloseStatus;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrameDecoder;
import io.netty.util.ReferenceCountUtil;
import java.util.concurrent.TimeUnit;

/**
 * Holds a WebSocket client to its rate, and to the shared memory for the messages that are arriving
 * or waiting. Past either it closes, since a dropped message would go unnoticed.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Nothing is left to do if closing fails.
public final class SocketGuard extends ChannelInboundHandlerAdapter {
  /** A client that was not read for a while seems to send all at once. */
  private static final int BURST_SECONDS = 5;

  /** The objects around a waiting message. */
  private static final int OVERHEAD = 128;

  private final Channel channel;
  private final Undecoded undecoded = new Undecoded(this::afterRead);
  private final Allowance.Claim claim;
  private final Deadline arrival;
  private final int rate;

  /** A claim stops growing at half of the allowance, so the connection needs an end of its own. */
  private final long most;

  private long credit;
  private long creditedAt = System.nanoTime();
  private long waiting;
  private boolean midMessage;

  private SocketGuard(Channel channel, Limits limits, int maxMessageBytes) {
    this.most = limits.requests().capacity() / 2 + maxMessageBytes;
    this.channel = channel;
    this.claim = limits.requests().claim();
    this.rate = limits.messagesPerSecond();
    this.credit = (long) rate * BURST_SECONDS;
    this.arrival = new Deadline(channel, Limits.MAX_ARRIVAL, this::tooSlow);
  }

  /** For a channel whose handshake has begun, on its event loop. */
  public static SocketGuard install(Channel channel, Limits limits, int maxMessageBytes) {
    SocketGuard guard = new SocketGuard(channel, limits, maxMessageBytes);
    ChannelHandlerContext decoder = channel.pipeline().context(WebSocketFrameDecoder.class);
    if (decoder != null) {
      channel.pipeline().addBefore(decoder.name(), null, guard.undecoded);
      channel.pipeline().addAfter(decoder.name(), null, guard);
    }
    channel
        .closeFuture()
        .addListener(
            closed -> {
              guard.claim.close();
              guard.arrival.cancel();
            });
    return guard;
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    if (message instanceof WebSocketFrame frame) {
      count(frame);
    }
    if (undecoded.isDiscarding()) {
      ReferenceCountUtil.release(message);
    } else {
      context.fireChannelRead(message);
    }
  }

  private void count(WebSocketFrame frame) {
    int length = frame.content().readableBytes();
    // The header of a masked frame: RFC 6455, section 5.2.
    undecoded.decoded(length + (length < 126 ? 6L : length < 65_536 ? 8L : 14L));
    if (frame instanceof TextWebSocketFrame
        || frame instanceof BinaryWebSocketFrame
        || frame instanceof ContinuationWebSocketFrame) {
      midMessage = !frame.isFinalFragment();
      waiting += length + (midMessage ? 0 : OVERHEAD);
    } else if (frame instanceof PongWebSocketFrame) {
      waiting += length + OVERHEAD;
    }
    if (!midMessage) {
      arrival.stop();
    }
    if (--credit < 0 && !renewCredit()) {
      close("too-many-messages: over " + rate + " a second");
    }
  }

  /** The clock is read only when the credit has run out. */
  private boolean renewCredit() {
    long now = System.nanoTime();
    long elapsed = Math.min(now - creditedAt, TimeUnit.SECONDS.toNanos(BURST_SECONDS));
    credit += (long) (elapsed / 1e9 * rate);
    creditedAt = now;
    return credit >= 0;
  }

  /** Tells that a whole message or a pong of this many bytes no longer waits. On the event loop. */
  public void taken(int length) {
    waiting -= length + OVERHEAD;
    if (!undecoded.isDiscarding()) {
      claim.resize(held());
    }
  }

  private long held() {
    return Math.max(0, waiting + undecoded.bytes() - Limits.SMALL_REQUEST);
  }

  private void afterRead() {
    if (held() > most || !claim.resize(held())) {
      refuseAsBusy();
    } else if (midMessage || undecoded.bytes() > 0) {
      arrival.start();
    }
  }

  private void tooSlow() {
    // While the socket is not read, the delay is not the client's.
    if (channel.config().isAutoRead()) {
      close("request-timeout: a message took too long to arrive");
    } else {
      arrival.start();
    }
  }

  /** Without a grace, as what it holds is beyond the allowance. */
  public void refuseAsBusy() {
    close("gateway-busy: the memory for requests is full");
    channel.close();
  }

  private void close(String reason) {
    if (!undecoded.isDiscarding()) {
      undecoded.discardFromNow();
      channel.writeAndFlush(new CloseWebSocketFrame(WebSocketCloseStatus.TRY_AGAIN_LATER, reason));
      // Nothing may follow a close frame, and a close with unread bytes is a reset.
      RawStream.endOutput(channel);
    }
  }
}
