package dev.gateway.service.limits;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.device.shape.Json;
import dev.gateway.service.support.Api;
import dev.gateway.service.support.StreamClient;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;

/** A client that sends exactly the bytes that it is given, and reads only when it is asked to. */
final class RawClient implements AutoCloseable {
  static final int TEXT = 0x81;
  static final int FIRST_PART = 0x01;
  static final int PONG = 0x8A;
  static final int CLOSE = 0x88;

  record Reply(int status, Map<String, String> headers, String body) {
    void expectProblem(int expected, String code) {
      assertThat(status).as(body).isEqualTo(expected);
      assertThat(Json.MAPPER.readTree(body).get("code").asString()).isEqualTo(code);
    }
  }

  private final Socket socket = new Socket();
  private final DataInputStream in;
  private final Api api;
  private boolean hungUpOn;

  RawClient(Api api) throws IOException {
    this.api = api;
    socket.setReceiveBufferSize(4096);
    socket.setSoTimeout(30_000);
    socket.setTcpNoDelay(true);
    socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), api.uri("").getPort()));
    in = new DataInputStream(new BufferedInputStream(socket.getInputStream(), 1024));
  }

  /** A gateway that has hung up is no failure here; what it said can still be read. */
  RawClient send(byte[] bytes) {
    try {
      socket.getOutputStream().write(bytes);
    } catch (IOException refused) {
      hungUpOn = true;
    }
    return this;
  }

  boolean wasHungUpOn() {
    return hungUpOn;
  }

  RawClient send(String text) {
    return send(text.getBytes(UTF_8));
  }

  String head(String method, String path, String headers) {
    return "%s %s HTTP/1.1\r\nHost: localhost\r\n%s%s\r\n"
        .formatted(
            method,
            path.startsWith("//") ? path.substring(1) : "/api/v1" + path,
            api.token() == null ? "" : "Authorization: Bearer " + api.token() + "\r\n",
            headers);
  }

  RawClient request(String method, String path, String headers) {
    return send(head(method, path, headers));
  }

  RawClient upgrade(String path) throws IOException {
    request(
        "GET",
        path,
        "Connection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n");
    assertThat(reply().status()).isEqualTo(101);
    return this;
  }

  /** Of a stream, only the head. */
  Reply reply() throws IOException {
    int status = Integer.parseInt(new String(in.readNBytes(13), UTF_8).substring(9, 12));
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    headers.putAll(StreamClient.block(in));
    int length = Integer.parseInt(headers.getOrDefault("Content-Length", "0"));
    return new Reply(status, headers, new String(in.readNBytes(length), UTF_8));
  }

  boolean hasNews() throws IOException {
    return in.available() > 0;
  }

  /** Reads on until this text has come. */
  void awaitText(String wanted) throws IOException {
    StringBuilder seen = new StringBuilder();
    while (seen.indexOf(wanted, Math.max(0, seen.length() - wanted.length())) < 0) {
      seen.append((char) in.readUnsignedByte());
    }
  }

  /** Reads until the gateway hangs up, and gives the count of bytes. */
  long drain() throws IOException {
    long count = 0;
    try {
      for (byte[] read = in.readNBytes(4096); read.length > 0; read = in.readNBytes(4096)) {
        count += read.length;
      }
    } catch (SocketException reset) {
      return count;
    }
    return count;
  }

  /** Masked with zeros, so that the payload stays as it is. */
  static byte[] frame(int first, String text) {
    byte[] payload = text.replace('\'', '"').getBytes(UTF_8);
    int length = payload.length;
    ByteBuffer frame = ByteBuffer.allocate(length + (length < 126 ? 6 : length < 65_536 ? 8 : 14));
    frame.put((byte) first);
    if (length < 126) {
      frame.put((byte) (0x80 | length));
    } else if (length < 65_536) {
      frame.put((byte) 0xFE).putShort((short) length);
    } else {
      frame.put((byte) 0xFF).putLong(length);
    }
    return frame.putInt(0).put(payload).array();
  }

  static String rpc(String method, String params) {
    return "{'jsonrpc':'2.0','id':1,'method':'%s','params':%s}".formatted(method, params);
  }

  JsonNode call(String message) throws IOException {
    send(frame(TEXT, message));
    return Json.MAPPER.readTree(next(TEXT));
  }

  /** Such as {@code 1013 gateway-busy: …}. */
  String closeReason() throws IOException {
    byte[] payload = next(CLOSE);
    return ByteBuffer.wrap(payload).getShort()
        + " "
        + new String(payload, 2, payload.length - 2, UTF_8);
  }

  private byte[] next(int wanted) throws IOException {
    while (true) {
      int first = in.readUnsignedByte();
      int length = in.readUnsignedByte();
      length = length < 126 ? length : length == 126 ? in.readUnsignedShort() : (int) in.readLong();
      byte[] payload = in.readNBytes(length);
      if (first == wanted) {
        return payload;
      }
    }
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
