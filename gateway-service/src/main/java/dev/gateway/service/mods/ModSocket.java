package dev.gateway.service.mods;

import dev.gateway.async.Allowance;
import dev.gateway.device.Caller;
import dev.gateway.service.web.Limits;
import dev.gateway.service.web.SocketGuard;
import dev.gateway.service.websocket.Presence;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.SocketChannel;
import io.netty.handler.codec.TooLongFrameException;
import io.netty.handler.codec.http.websocketx.CloseWebSocketFrame;
import io.netty.handler.codec.http.websocketx.PingWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketCloseStatus;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolHandler;
import io.netty.util.concurrent.Future;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import reactor.core.publisher.Mono;

/** One client's messages, in order. Those that it sent just before leaving still run. */
@SuppressWarnings("FutureReturnValueIgnored") // A write that fails closes the channel.
final class ModSocket extends SimpleChannelInboundHandler<WebSocketFrame> implements Peer {
  private static final Logger LOG = LoggerFactory.getLogger(ModSocket.class);
  private static final int HANDSHAKE_SECONDS = 10;

  /** Its claim lasts until it has run, which may be after the client has left. */
  private record Message(String text, Allowance.Claim claim) {}

  private final SocketChannel channel;
  private final ModServer.Protocol protocol;
  private final Duration heartbeat;
  private final Presence presence;
  private final Limits limits;

  /** Holds at most one read's worth, as the socket is not read while anything waits here. */
  private final Queue<Message> waiting = new ArrayDeque<>();

  private Future<?> timer;
  private @Nullable Conversation conversation;
  private @Nullable SocketGuard guard;
  private boolean busy;
  private boolean left;

  ModSocket(SocketChannel channel, ModServer.Protocol protocol, Duration heartbeat, Limits limits) {
    this.limits = limits;
    this.channel = channel;
    this.protocol = protocol;
    this.heartbeat = heartbeat;
    this.presence = new Presence(heartbeat);
    this.timer =
        channel.eventLoop().schedule(() -> channel.close(), HANDSHAKE_SECONDS, TimeUnit.SECONDS);
  }

  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (event instanceof WebSocketServerProtocolHandler.HandshakeComplete) {
      timer.cancel(false);
      guard = SocketGuard.install(channel, limits, protocol.maxMessageBytes());
      // A local socket closes with its process, so a local mod need not answer pings.
      if (!channel.remoteAddress().getAddress().isLoopbackAddress()) {
        long ms = heartbeat.toMillis();
        timer = channel.eventLoop().scheduleAtFixedRate(this::ping, ms, ms, TimeUnit.MILLISECONDS);
      }
      conversation = protocol.begin().apply(this);
      next();
    }
  }

  private void ping() {
    presence.check();
    if (channel.isWritable()) {
      channel.writeAndFlush(new PingWebSocketFrame());
    }
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, WebSocketFrame frame) {
    presence.heard();
    int length = frame.content().readableBytes();
    if (guard != null) {
      guard.taken(length);
    }
    if (frame instanceof TextWebSocketFrame text) {
      Allowance.Claim claim = limits.requests().claim();
      // Small ones are bounded by the size of a read, and the number of clients.
      if (length > Limits.SMALL_REQUEST && !claim.resize(2L * length) && guard != null) {
        guard.refuseAsBusy();
        return;
      }
      waiting.add(new Message(text.text(), claim));
      next();
    }
  }

  private void next() {
    Conversation current = conversation;
    if (current != null && !busy) {
      Message message = waiting.poll();
      if (message != null) {
        busy = true;
        Mono.defer(() -> current.receive(message.text()))
            .doFinally(signal -> message.claim().close())
            .doFinally(signal -> later(this::finished))
            .subscribe(null, error -> LOG.warn("A mod's message failed", error));
      } else if (left) {
        conversation = null;
        current.end();
      }
    }
    channel.config().setAutoRead(waiting.isEmpty());
  }

  private void later(Runnable task) {
    if (!channel.eventLoop().isShuttingDown()) {
      channel.eventLoop().execute(task);
    }
  }

  private void finished() {
    busy = false;
    next();
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    left = true;
    timer.cancel(false);
    presence.end();
    next();
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    if (cause instanceof TooLongFrameException) {
      channel.writeAndFlush(new CloseWebSocketFrame(WebSocketCloseStatus.MESSAGE_TOO_BIG));
    }
    channel.close();
  }

  @Override
  public void send(String message) {
    if (channel.isWritable()) {
      channel.writeAndFlush(new TextWebSocketFrame(message));
    }
  }

  @Override
  public Caller caller() {
    return presence.caller();
  }
}
