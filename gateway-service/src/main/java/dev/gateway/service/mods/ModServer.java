package dev.gateway.service.mods;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gateway.service.config.StartupProblem;
import dev.gateway.service.web.Limits;
import dev.gateway.service.websocket.Pongs;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.websocketx.PingWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrameAggregator;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolConfig;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolHandler;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A WebSocket port of its own, apart from the API's and without its tokens. */
public final class ModServer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(ModServer.class);
  private static final int MAX_HANDSHAKE_BYTES = 8192;
  private static final WriteBufferWaterMark UNSENT = new WriteBufferWaterMark(1 << 19, 1 << 20);

  /**
   * What is served.
   *
   * @param setting the name of its port's setting
   * @param path what a request's path must start with
   */
  public record Protocol(
      String setting,
      String path,
      int maxMessageBytes,
      int maxClients,
      Function<Peer, Conversation> begin) {}

  private final Protocol protocol;
  private final Admission admission;
  private final Duration heartbeat;
  private final Limits limits;
  private final EventLoopGroup loop =
      new MultiThreadIoEventLoopGroup(
          1, new DefaultThreadFactory("mods", true), NioIoHandler.newFactory());
  private final int port;
  private int clients;
  private long warnedAt = System.nanoTime() - TimeUnit.MINUTES.toNanos(1);

  public ModServer(
      Protocol protocol, int port, Admission admission, Duration heartbeat, Limits limits) {
    this.limits = limits;
    this.protocol = protocol;
    this.admission = admission;
    this.heartbeat = heartbeat;
    InetSocketAddress address = admission.bindAddress(port);
    ChannelFuture binding =
        new ServerBootstrap()
            .group(loop)
            .channel(NioServerSocketChannel.class)
            .childOption(ChannelOption.TCP_NODELAY, true)
            .childOption(ChannelOption.WRITE_BUFFER_WATER_MARK, UNSENT)
            .childHandler(
                new ChannelInitializer<SocketChannel>() {
                  @Override
                  protected void initChannel(SocketChannel channel) {
                    accept(channel);
                  }
                })
            .bind(address)
            .awaitUninterruptibly();
    if (!binding.isSuccess()) {
      close();
      throw new StartupProblem(
          protocol.setting() + " " + port + " cannot be opened", binding.cause());
    }
    this.port = ((InetSocketAddress) binding.channel().localAddress()).getPort();
    LOG.info(
        "{} listens on ws://{}:{}{}",
        protocol.setting(),
        address.getHostString(),
        this.port,
        protocol.path());
  }

  public int port() {
    return port;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Nothing is left to do if closing fails.
  private void accept(SocketChannel channel) {
    boolean known = admission.admits(channel.remoteAddress());
    if (!known || clients >= protocol.maxClients()) {
      refused(channel, known ? "it has " + clients + " clients" : "it is not in allowed-addresses");
      channel.close();
      return;
    }
    clients++;
    channel.closeFuture().addListener(closed -> clients--);
    channel
        .pipeline()
        .addLast(
            new HttpServerCodec(),
            new HttpObjectAggregator(MAX_HANDSHAKE_BYTES),
            new Gate(channel),
            new Pongs(),
            new WebSocketServerProtocolHandler(
                WebSocketServerProtocolConfig.newBuilder()
                    .websocketPath("/")
                    .checkStartsWith(true)
                    .dropPongFrames(false)
                    .maxFramePayloadLength(protocol.maxMessageBytes())
                    .build()),
            new WebSocketFrameAggregator(protocol.maxMessageBytes()),
            new ModSocket(channel, protocol, heartbeat, limits));
  }

  /** Mods retry in a loop, so this logs once in a while. */
  private void refused(SocketChannel channel, String reason) {
    if (System.nanoTime() - warnedAt > TimeUnit.SECONDS.toNanos(10)) {
      warnedAt = System.nanoTime();
      LOG.warn(
          "{} refused {}: {}", protocol.setting(), channel.remoteAddress().getHostString(), reason);
    }
  }

  /** Lets only a welcome handshake through. */
  private final class Gate extends SimpleChannelInboundHandler<FullHttpRequest> {
    private final SocketChannel channel;

    Gate(SocketChannel channel) {
      this.channel = channel;
    }

    /** Netty answers each ping, so a client that never reads could pile the answers up. */
    @Override
    public void channelRead(ChannelHandlerContext context, Object message) throws Exception {
      if (message instanceof PingWebSocketFrame ping && !channel.isWritable()) {
        ping.release();
      } else {
        super.channelRead(context, message);
      }
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, FullHttpRequest request) {
      // The second is the header's name in drafts of the protocol, which Netty also speaks.
      boolean welcome =
          Stream.of("Origin", "Sec-WebSocket-Origin")
              .flatMap(header -> request.headers().getAll(header).stream())
              .allMatch(origin -> admission.admitsOrigin(origin, channel.localAddress()));
      if (!welcome) {
        refused(channel, "its Origin is not in allowed-origins");
        refuse(HttpResponseStatus.FORBIDDEN, "This origin is not in allowed-origins");
      } else if (!request.uri().startsWith(protocol.path())) {
        refuse(HttpResponseStatus.NOT_FOUND, "The socket is at " + protocol.path());
      } else {
        context.fireChannelRead(request.retain());
      }
    }

    private void refuse(HttpResponseStatus status, String reason) {
      var response =
          new DefaultFullHttpResponse(
              HttpVersion.HTTP_1_1, status, Unpooled.copiedBuffer(reason, UTF_8));
      response
          .headers()
          .set(HttpHeaderNames.CONTENT_TYPE, "text/plain")
          .setInt(HttpHeaderNames.CONTENT_LENGTH, response.content().readableBytes());
      channel.writeAndFlush(response).addListener(ChannelFutureListener.CLOSE);
    }
  }

  @Override
  public void close() {
    loop.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly();
  }
}
