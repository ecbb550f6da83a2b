package dev.gateway.service.recordings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.service.support.ApiTest;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SyncWordsTest extends ApiTest {
  @Test
  void aWordThatNoClipCanHaveIsRefusedAndStartsNoSync() {
    online(id, "blackvue", Map.of());

    assertThat(refusal("{'types':['Impact','evnet']}")).contains("types holds 'evnet'", "parking");
    assertThat(refusal("{'directions':['back']}")).endsWith("front, interior, optional, rear");
    assertThat(api.get("/devices/" + id + "/sync").at("/state")).isEqualTo("idle");

    // The card has no such clip, but it could have.
    api.act(id, "sync-clips", "{'types':['Drowsy'],'directions':['rear']}").expect(200);
    ArchiveBase.awaitSync(api, id, "done");
  }

  private String refusal(String input) {
    return api.act(id, "sync-clips", input).expectProblem(400, "invalid-input").at("/detail");
  }
}
