package dev.gateway.service.web;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.util.ReferenceCountUtil;

/**
 * Counts the bytes that the decoder behind it holds, which no decoder tells: all that have gone in,
 * less the size of what has come out.
 */
final class Undecoded extends ChannelInboundHandlerAdapter {
  private final Runnable afterRead;
  private long bytes;
  private int lastRead;
  private boolean discarding;

  Undecoded(Runnable afterRead) {
    this.afterRead = afterRead;
  }

  long bytes() {
    return bytes;
  }

  /** The size may be an estimate. What is left came in the last read, so errors do not add up. */
  void decoded(long size) {
    bytes = Math.max(0, Math.min(bytes - size, lastRead));
  }

  /** For a client that has been refused, and may still be sending. */
  void discardFromNow() {
    discarding = true;
  }

  boolean isDiscarding() {
    return discarding;
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    if (discarding) {
      ReferenceCountUtil.release(message);
      return;
    }
    lastRead = message instanceof ByteBuf read ? read.readableBytes() : 0;
    bytes += lastRead;
    context.fireChannelRead(message);
    if (!discarding) {
      afterRead.run();
    }
  }
}
