package dev.gateway.link.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.device.DeviceContext;
import dev.gateway.device.DeviceError;
import dev.gateway.harness.Fuzzing;
import dev.gateway.harness.Splits;
import dev.gateway.link.Framer;
import dev.gateway.link.WireTrace;
import dev.gateway.testing.fuzz.FuzzSuite;
import dev.gateway.testing.fuzz.Target;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.UnpooledByteBufAllocator;
import io.netty.channel.embedded.EmbeddedChannel;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import reactor.core.Disposables;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

class HttpFuzzTest implements FuzzSuite {

  private static final String ADDRESS = "camera.example";
  private static final String[] RESPONSES = {
    "HTTP/1.0 200 OK\nContent-Type: multipart/x-mixed-replace;\n boundary=x\nSet-Cookie: a\n\n--x",
    "HTTP/1.1 200 OK\r\nContent-Length: 3\r\n\r\nabc",
    "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n3;x=y\r\nabc\r\n0\r\nA: b\r\n\r\n"
  };

  @Override
  public List<Target> targets() {
    return List.of(
        Target.ofBytes("http-stream", response -> exchange(response, HttpFuzzTest::stream))
            .refusing(DeviceError.class, ResponseReader.Declined.class)
            .seeds(RESPONSES),
        Target.ofBytes("http-download", response -> exchange(response, HttpFuzzTest::download))
            .refusing(DeviceError.class)
            .seeds(RESPONSES)
            .words("204 100 101 304"),
        Target.ofText("http-redirect", HttpFuzzTest::redirect)
            .refusing(DeviceError.class)
            .seeds("../b c?d=é#e", "?a=1", "HTTPS://u:p%40@CAMERA.example:8443/")
            .words("\u1fef \u037e \u2000 \u0301 [::1] //"),
        Target.ofBytes("http-challenge", HttpFuzzTest::challenge)
            .seeds(
                "Basic realm=\"a\", Digest realm=\"b\\\"\", nonce=c, qop=\"auth,auth-int\", algorithm=SHA-256-sess, opaque=\"d\"")
            .words("MD5 SHA-512-256 -sess"),
        Target.ofBytes("rtsp", HttpFuzzTest::rtsp)
            .refusing(DeviceError.class)
            .seeds(
                "RTSP/1.0 200 OK\r\nCSeq: 7\r\nContent-Length: 4\r\n\r\nv=0\n$\1\0\2ab\r\nSETUP rtsp://a/b RTSP/1.0\nSession: 1\n\n"));
  }

  private static Flux<byte[]> stream(EmbeddedChannel channel) {
    Framer<byte[]> all =
        in -> in.isReadable() ? ByteBufUtil.getBytes(in.readSlice(in.readableBytes())) : null;
    return Flux.create(
        sink ->
            channel
                .pipeline()
                .addLast(
                    new ResponseReader<>(
                        new WireTrace().wire("http"), ADDRESS, type -> all, sink)));
  }

  private static Flux<byte[]> download(EmbeddedChannel channel) {
    DeviceContext context =
        Fuzzing.stub(
            DeviceContext.class,
            Map.of("wire", new WireTrace().wire("http"), "resources", Disposables.composite()));
    return Mono.<HttpReply>create(
            sink ->
                channel
                    .pipeline()
                    .addLast(
                        new TransferReader(context, channel, ADDRESS, Duration.ofDays(1), sink)))
        .flatMapMany(HttpReply::body);
  }

  /** Once the device has closed, the reader must have ended, and every buffer must be free. */
  private static void exchange(byte[] response, Function<EmbeddedChannel, Flux<byte[]>> reader) {
    var buffers = new UnpooledByteBufAllocator(false);
    EmbeddedChannel channel =
        new EmbeddedChannel(
            new HeadRepair(new WireTrace().wire("http"), ADDRESS), HeadRepair.decoder(64));
    channel.config().setAllocator(buffers);
    var end = reader.apply(channel).ignoreElements().materialize().toFuture();
    for (byte[] read : Fuzzing.splitsFor(response).cut(response)) {
      if (channel.isOpen()) {
        channel.writeInbound(buffers.heapBuffer(read.length).writeBytes(read));
      }
    }
    channel.finishAndReleaseAll();
    assertThat(buffers.metric().usedHeapMemory()).isZero();
    assertThat(end).isDone();
    if (end.join().getThrowable() instanceof DeviceError error) {
      assertThat(error.kind()).isNotEqualTo(DeviceError.Kind.INTERNAL);
      throw error;
    }
  }

  private static void redirect(String location) {
    HttpTarget next = HttpTarget.of(URI.create("https://" + ADDRESS + "/a/b")).redirected(location);
    assertThat(next.host()).isEqualToIgnoringCase(ADDRESS);
    assertThat(next.secure()).isTrue();
    assertThat(next.pathAndQuery()).matches("/[!-~]*");
  }

  private static void challenge(byte[] header) {
    Challenge.best(List.of(new String(header, ISO_8859_1)))
        .ifPresent(
            it ->
                assertThat(it.answer("GET", "user", "secret", "/", "0"))
                    .doesNotContain("\r", "\n"));
  }

  private static void rtsp(byte[] stream) {
    for (RtspMessage message :
        Fuzzing.frames(stream, () -> new RtspFramer(ADDRESS, packet -> {}))) {
      if (message.isReply()) {
        assertThat(message.status()).isBetween(0, 999);
      } else {
        assertThat(message.uri()).isNotEmpty();
      }
      // The relay passes it on.
      assertThat(Splits.WHOLE.frame(new RtspFramer(ADDRESS, packet -> {}), message.bytes()))
          .containsExactly(message);
    }
  }
}
