package dev.gateway.service.video;

import static java.util.Objects.requireNonNull;

import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundBuffer;
import io.netty.channel.unix.Socket;
import io.netty.channel.unix.UnixChannel;
import io.netty.handler.ssl.SslHandler;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import reactor.netty.NettyPipeline;

/** Writes the parts of one MJPEG reply, on its channel's event loop. */
final class PartWriter {
  private final Channel channel;

  /** An unchunked HTTP/1 body needs no encoding, so it goes in beneath the HTTP handlers. */
  private final ChannelHandlerContext codec;

  /** Null unless the bytes go out as they are, through Linux's own transport. */
  private final @Nullable Socket socket;

  PartWriter(Channel channel) {
    this.channel = channel;
    this.codec = requireNonNull(channel.pipeline().context(NettyPipeline.HttpCodec));
    this.socket =
        channel instanceof UnixChannel unix
                && unix.fd() instanceof Socket plain
                && channel.pipeline().get(SslHandler.class) == null
            ? plain
            : null;
  }

  /** Netty's queue costs a tenth of a write, so it gets only what the kernel does not take. */
  ChannelFuture write(Frame frame) {
    int length = frame.part().readableBytes();
    int sent = 0;
    ChannelOutboundBuffer queue = channel.unsafe().outboundBuffer();
    if (socket != null && queue != null && queue.isEmpty()) {
      try {
        sent = socket.send(frame.bytes(), 0, length);
      } catch (IOException e) {
        return channel.close();
      }
    }
    return sent == length
        ? channel.newSucceededFuture()
        : codec.writeAndFlush(frame.part().retainedSlice(sent, length - sent));
  }
}
