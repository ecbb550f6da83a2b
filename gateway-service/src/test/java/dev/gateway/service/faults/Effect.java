package dev.gateway.service.faults;

import static org.awaitility.Awaitility.await;

import dev.gateway.service.support.Api;
import dev.gateway.service.support.SocketClient;

/** An endless effect on the vest, whose motors run on until they are told otherwise. */
final class Effect implements AutoCloseable {
  private final Rig rig;
  private final Step.Ending ending;
  private final SocketClient owner;

  /** It returns when the motors are on. */
  Effect(Api api, Rig rig, Step.Ending ending) {
    this.rig = rig;
    this.ending = ending;
    owner = new SocketClient(api);
    await("the motors to start")
        .until(
            () -> {
              owner.call(
                  "invoke",
                  "{'device':'vest','action':'play','input':{'pattern':'rumble','repeats':0}}");
              return !rig.motors().isEmpty();
            });
  }

  void end() {
    switch (ending) {
      case STOPS -> owner.request("invoke", "{'device':'vest','action':'stop'}");
      case HANGS_UP -> owner.close();
      case FALLS_SILENT -> owner.fallSilent();
    }
  }

  void awaitStill() {
    await("the motors to stop").until(rig::motors, String::isEmpty);
  }

  @Override
  public void close() {
    owner.close();
  }
}
