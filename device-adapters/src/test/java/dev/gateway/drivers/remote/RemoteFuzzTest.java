package dev.gateway.drivers.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gateway.device.DeviceContext;
import dev.gateway.device.DeviceError;
import dev.gateway.device.shape.Json;
import dev.gateway.harness.Fuzzing;
import dev.gateway.mount.Mount;
import dev.gateway.mount.Mounts;
import dev.gateway.testing.fuzz.FuzzSuite;
import dev.gateway.testing.fuzz.Target;
import io.netty.channel.EventLoop;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import reactor.core.Disposables;
import tools.jackson.databind.node.ObjectNode;

class RemoteFuzzTest implements FuzzSuite {

  private static final RemoteSettings SETTINGS =
      new RemoteSettings(URI.create("http://far.example"), "token", "lamp", null, false);

  @Override
  public List<Target> targets() {
    return List.of(
        Target.ofText("remote-messages", RemoteFuzzTest::message)
            .refusing(DeviceError.class)
            .json(
                "{'method':'event','params':{'id':7,'time':'2030-01-31T08:00:00Z','type':'status','data':{'state':'offline','reason':'gone'}}}",
                "{'method':'event','params':{'type':'position','data':{}}}",
                "{'id':1,'error':{'data':{'code':'forbidden'}},'detail':'no'}")
            .words("online released device gap result"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"+1000000000-12-31T23:59:59Z", "-1000000000-01-01T00:00:00Z"})
  void aTimeThatTheJournalCannotHoldIsAProtocolError(String time) {
    ObjectNode event = Json.object().put("id", 7).put("time", time).put("type", "a").put("data", 1);

    assertThatThrownBy(
            () -> message(Json.text(Json.object().put("method", "event").set("params", event))))
        .isInstanceOf(DeviceError.class)
        .hasMessageContaining("does not answer as a gateway does");
  }

  private static void message(String text) {
    Mount mount = Fuzzing.stub(Mount.class, Map.of("event", new CompletableFuture<>()));
    DeviceContext context =
        Fuzzing.stub(
            DeviceContext.class,
            Map.of(
                "service",
                (Mounts) device -> mount,
                "resources",
                Disposables.composite(),
                "eventLoop",
                Fuzzing.stub(EventLoop.class, Map.of())));
    Rpc rpc = new Rpc(context, SETTINGS);
    Follower follower = new Follower(context, SETTINGS, rpc);
    rpc.onEvent(
        event -> {
          follower.event(event);
          if (event.hasNonNull("id")) {
            // The journal keeps times as milliseconds.
            Instant time = Instant.parse(event.get("time").asString());
            assertThat(Instant.ofEpochMilli(time.toEpochMilli())).isBeforeOrEqualTo(time);
          }
        });
    rpc.refused(401, text);
    rpc.text(text);
  }
}
