package dev.gateway.service.faults;

import static org.awaitility.Awaitility.await;

import dev.gateway.service.support.Api;
import java.io.IOException;

/** What a wrong date does to tokens and to held commands. */
final class DateAudit {
  private final Box box;
  private final String expired;
  private final String valid;
  private String held;
  private int yearsBefore;

  DateAudit(Box box, Rig rig) throws IOException {
    this.box = box;
    Api api = box.api();
    expired = api.withToken("{'name':'expired','scopes':['read'],'expiresIn':'PT1S'}").token();
    valid = api.withToken("{'name':'valid','scopes':['read'],'expiresIn':'P30D'}").token();
    api.define("parked", "blackvue-exam", rig.device(Rig.CAR).settings()).expect(201);
    api.post("/devices/parked/release", "").expect(200);
    await().until(() -> api.as(expired).get("/caller").status() == 401);
  }

  void beforeFault() throws IOException {
    yearsBefore = box.clock.years();
    held = box.api().act("parked", "stop-recording?queueFor=P1D", "").expect(202).at("/id");
  }

  void afterFault(Step step) throws IOException {
    Api api = box.api();
    api.as(expired).get("/caller").expect(401);
    api.as(valid).get("/caller").expect(step.years() > 0 ? 401 : 200);
    // Across a restart, a later date cannot be told from a long absence.
    if (step.kind().isKill() && step.years() > yearsBefore) {
      api.awaitStatus(held, "expired");
    } else {
      api.delete("/commands/" + held).expect(200);
    }
  }
}
