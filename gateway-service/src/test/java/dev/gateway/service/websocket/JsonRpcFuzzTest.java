package dev.gateway.service.websocket;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.async.Allowance;
import dev.gateway.device.shape.Json;
import dev.gateway.device.shape.Shape;
import dev.gateway.service.auth.TokenRequest;
import dev.gateway.service.discovery.ScanRequest;
import dev.gateway.testing.fuzz.FuzzSuite;
import dev.gateway.testing.fuzz.Target;
import java.util.List;
import java.util.stream.Stream;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class JsonRpcFuzzTest implements FuzzSuite {

  private static final JsonRpc RPC = new JsonRpc();

  // Two bodies of routes are read here too, as they go by the same rules.
  static {
    Stream.concat(
            Stream.of(Params.class.getDeclaredClasses()),
            Stream.of(TokenRequest.class, ScanRequest.class))
        .forEach(type -> RPC.method(type.getSimpleName(), Shape.of(type), JsonRpcFuzzTest::run));
  }

  @Override
  public List<Target> targets() {
    return List.of(
        Target.ofBytes("json-rpc", JsonRpcFuzzTest::answer)
            .json(
                "{'jsonrpc':'2.0','id':1,'method':'Invoke','params':{'device':'a','action':'b','input':{},'queueFor':'PT1M','async':true,'caller':'c'}}",
                "[{'jsonrpc':'2.0','id':'a','method':'Subscribe','params':{'device':['a','b,c'],'type':'d','after':'7'}},{'jsonrpc':'2.0','method':'Watch','params':{'device':'a','fps':2.5}}]",
                "{'jsonrpc':'2.0','id':null,'method':'SetProperty','params':{'device':'a','name':'b','value':1}}",
                "{'jsonrpc':'2.0','id':1,'method':'TokenRequest','params':{'name':'a','scopes':['read'],'devices':['a'],'expiresIn':'P1D'}}",
                "{'jsonrpc':'2.0','id':1,'method':'ScanRequest','params':{'links':['ble'],'duration':'PT1S'}}")
            .words("Cursor subscription ListDevices limit Leave"));
  }

  private static Mono<?> run(Object params) {
    if (params instanceof Params.Subscribe subscribe) {
      Params.names("device", subscribe.device());
      Params.cursor(subscribe.after());
    }
    return Mono.just(params);
  }

  /** Every fault is an answer, and none is the gateway's own. */
  private static void answer(byte[] message) {
    JsonNode reply = RPC.answer(message, new Room(Allowance.ofHeap(8).claim())).block();
    if (reply != null) {
      JsonNode sent = JsonMapper.shared().readTree(Json.MAPPER.writeValueAsBytes(reply));
      for (JsonNode each : sent.isArray() ? sent : List.of(sent)) {
        assertThat(each.has("id") && each.has("result") != each.has("error")).isTrue();
        assertThat(each.at("/error/data/status").asInt(0)).isLessThan(500);
      }
    }
  }
}
