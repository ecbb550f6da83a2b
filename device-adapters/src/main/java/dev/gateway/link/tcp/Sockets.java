package dev.gateway.link.tcp;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.gateway.device.DeviceContext;
import dev.gateway.device.DeviceError;
import dev.gateway.promise.Internal;
import io.netty.bootstrap.Bootstrap;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelException;
import io.netty.channel.ChannelFactory;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.epoll.Epoll;
import io.netty.channel.epoll.EpollIoHandler;
import io.netty.channel.epoll.EpollServerSocketChannel;
import io.netty.channel.epoll.EpollSocketChannel;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.channel.unix.RawUnixChannelOption;
import io.netty.util.NetUtil;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import reactor.core.Disposable;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Opens sockets on a device's event loop, and says in plain words why one failed. */
@Internal
public final class Sockets {
  // From Linux's asm-generic/socket.h.
  private static final int SOL_SOCKET = 1;
  private static final int SO_BINDTODEVICE = 25;

  private Sockets() {}

  /** Event loops of the kind that {@link #connect} needs. */
  public static EventLoopGroup newEventLoops(int threads) {
    return newEventLoops("device", threads);
  }

  public static EventLoopGroup newEventLoops(String name, int threads) {
    return new MultiThreadIoEventLoopGroup(
        threads,
        new DefaultThreadFactory(name, true),
        Epoll.isAvailable() ? EpollIoHandler.newFactory() : NioIoHandler.newFactory());
  }

  /** Only a name needs a thread that may block, so a mass reconnect to addresses starts none. */
  private static Mono<InetAddress[]> resolve(String host) {
    // A zone, as in fe80::1%eth0, is left to the JDK.
    InetAddress address =
        host.contains("%") ? null : NetUtil.createInetAddressFromIpAddressString(host);
    return address != null
        ? Mono.just(new InetAddress[] {address})
        : Mono.fromCallable(() -> InetAddress.getAllByName(host))
            .subscribeOn(Schedulers.boundedElastic());
  }

  /**
   * Connects to the first of a host's addresses that accepts. The channel has an empty pipeline,
   * does not read yet, and closes with the device's connection.
   */
  public static Mono<Channel> connect(DeviceContext context, String host, int port) {
    return resolve(host)
        .onErrorMap(
            UnknownHostException.class,
            e -> DeviceError.offline("unknown-host", "The name " + host + " does not resolve"))
        .publishOn(context.scheduler())
        .flatMap(
            addresses ->
                Stream.of(addresses)
                    .map(address -> open(context, new InetSocketAddress(address, port)))
                    .reduce((first, next) -> first.onErrorResume(e -> next))
                    .orElseThrow())
        .onErrorMap(IOException.class, e -> unreachable(host + ":" + port, e));
  }

  private static Mono<Channel> open(DeviceContext context, InetSocketAddress address) {
    return Mono.create(
        sink -> {
          Channel socket = socket(context);
          ChannelFuture connecting =
              new Bootstrap()
                  .group(context.eventLoop())
                  .channelFactory((ChannelFactory<Channel>) () -> socket)
                  .option(ChannelOption.AUTO_READ, false)
                  .option(ChannelOption.TCP_NODELAY, true)
                  .option(ChannelOption.SO_KEEPALIVE, true)
                  .option(
                      ChannelOption.CONNECT_TIMEOUT_MILLIS, (int) context.replyTimeout().toMillis())
                  .handler(new ChannelInboundHandlerAdapter())
                  .connect(address);
          Channel channel = connecting.channel();
          Disposable close = channel::close;
          sink.onCancel(close);
          if (context.resources().add(close)) {
            channel.closeFuture().addListener(closed -> context.resources().remove(close));
          }
          connecting.addListener(
              done -> {
                if (done.isSuccess()) {
                  sink.success(channel);
                } else if (!(done.cause() instanceof ClosedChannelException)) {
                  sink.error(done.cause());
                }
              });
        });
  }

  /**
   * Takes one connection from a child process, on a free port of 127.0.0.1. The channel has an
   * empty pipeline and does not read yet.
   *
   * @param listening gets the port's channel once it is open
   */
  public static Mono<Channel> acceptOne(DeviceContext context, Consumer<Channel> listening) {
    return Mono.create(
        sink -> {
          ChannelFuture binding =
              new ServerBootstrap()
                  .group(context.eventLoop())
                  .channel(
                      Epoll.isAvailable()
                          ? EpollServerSocketChannel.class
                          : NioServerSocketChannel.class)
                  .childOption(ChannelOption.AUTO_READ, false)
                  .childOption(ChannelOption.TCP_NODELAY, true)
                  .childHandler(
                      new ChannelInitializer<>() {
                        @Override
                        protected void initChannel(Channel channel) {
                          if (channel.parent().isOpen()) {
                            channel.parent().close();
                            sink.success(channel);
                          } else {
                            channel.close();
                          }
                        }
                      })
                  .bind(NetUtil.LOCALHOST4, 0);
          sink.onCancel(binding.channel()::close);
          binding.addListener(
              done -> {
                if (done.isSuccess()) {
                  listening.accept(binding.channel());
                } else if (!(done.cause() instanceof ClosedChannelException)) {
                  sink.error(done.cause());
                }
              });
        });
  }

  /**
   * Binds here and not through the bootstrap, which may only warn of a failure and go on by the
   * default route, to some other machine with the same address.
   */
  private static Channel socket(DeviceContext context) {
    String name = context.links().networkInterface().orElse(null);
    if (!Epoll.isAvailable()) {
      if (name != null) {
        throw cannotBind(name, "Netty's epoll transport does not load on this machine");
      }
      return new NioSocketChannel();
    }
    EpollSocketChannel channel = new EpollSocketChannel();
    if (name != null) {
      byte[] bytes = name.getBytes(US_ASCII);
      var option =
          new RawUnixChannelOption("SO_BINDTODEVICE", SOL_SOCKET, SO_BINDTODEVICE, bytes.length);
      try {
        if (!channel.config().setOption(option, ByteBuffer.wrap(bytes))) {
          throw new ChannelException("the option is unknown");
        }
      } catch (ChannelException e) {
        channel.unsafe().closeForcibly();
        throw cannotBind(
            name,
            "it must exist in this network namespace, and Linux before 5.7 needs CAP_NET_RAW");
      }
    }
    return channel;
  }

  private static DeviceError cannotBind(String name, String cause) {
    return DeviceError.offline("bind-failed", "A socket cannot be bound to " + name + ": " + cause);
  }

  private static DeviceError unreachable(String address, IOException e) {
    // Java has no type for a refusal; Netty's native transport and the JDK both use this word.
    if (String.valueOf(e.getMessage()).contains("refused")) {
      return DeviceError.offline(
          "connection-refused",
          address + " refused the connection; check the port, and that no other client holds it");
    }
    return unreachable(address);
  }

  /** The reason to give when nothing answers at an address. */
  public static DeviceError unreachable(String address) {
    return DeviceError.offline(
        "unreachable", address + " cannot be reached; check its power, network and address");
  }

  /** The reason to give when an open socket has ended. */
  public static DeviceError lost(String address) {
    return DeviceError.offline("connection-lost", "The connection to " + address + " was cut");
  }
}
