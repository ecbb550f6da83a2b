package dev.gateway.service.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gateway.service.config.MqttProperties;
import dev.gateway.service.config.StartupProblem;
import dev.gateway.testing.fuzz.FuzzSuite;
import dev.gateway.testing.fuzz.Target;
import java.util.List;

class FleetFuzzTest implements FuzzSuite {

  private static final MqttProperties SETTINGS = SettingsTest.settings();
  private static final Topics TOPICS = new Topics(SETTINGS, "box");

  @Override
  public List<Target> targets() {
    return List.of(
        Target.ofText("mqtt-topics", FleetFuzzTest::topic)
            .seeds("device-gateway/box/lamp/actions/turn-on", "replies/app")
            .words("/set/ homeassistant $"),
        Target.ofText(
                "mqtt-url",
                url ->
                    assertThat(
                            new MqttProperties(
                                    url,
                                    "",
                                    "",
                                    "",
                                    "a",
                                    "",
                                    "",
                                    SETTINGS.keepAlive(),
                                    false,
                                    SETTINGS.commands(),
                                    SETTINGS.homeAssistant())
                                .broker()
                                .port())
                        .isBetween(1, 65_535))
            .refusing(StartupProblem.class)
            .seeds("mqtts://broker_1:99/", "tcp://[::1]"));
  }

  /** No reply may go to a topic on which it would be a command. */
  private static void topic(String topic) {
    boolean mayReply = TOPICS.mayReplyTo(topic);
    TOPICS
        .target(topic)
        .ifPresent(
            it -> {
              assertThat(mayReply).isFalse();
              assertThat(
                      it.isAction()
                          ? TOPICS.action(it.device(), it.name())
                          : TOPICS.set(it.device(), it.name()))
                  .isEqualTo(topic);
            });
  }
}
