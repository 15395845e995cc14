package dev.setpoint.app.servers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Hosted;
import dev.setpoint.app.rig.OnSharedRig;
import dev.setpoint.simulator.lht65n.Lht65n;
import dev.setpoint.simulator.lht65n.ReceivedDownlink;
import dev.setpoint.simulator.server.Application;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds on every network server, whole product against stand-in. */
@ParameterizedClass(name = "{0}")
@EnumSource(Hosted.Way.class)
class ServerContractTest extends OnSharedRig {
    private static final String TEN_MINUTES = "01000258";
    private static final String HALF_HOUR = "01000708";
    private static final String BOTH = "{'uplinkInterval':600,'alarm':{'mode':'probe','low':-25,'high':-15}}";

    @Parameter
    Hosted.Way way;

    private Hosted hosted;
    private Application server;
    private Lht65n sensor;

    @BeforeEach
    void connect() {
        hosted = Hosted.on(way, rig, customer, "").withWebhook();
        server = hosted.application();
        sensor = hosted.install();
        rig.run(Duration.ofMinutes(25));
    }

    @AfterEach
    void noDeviceGotBytesThatItLacks() {
        assertThat(sensor.unsupportedDownlinks()).isEmpty();
    }

    private void desireInterval(int seconds) {
        customer.rollOut("{'uplinkInterval':" + seconds + "}");
        rig.run(Duration.ZERO);
    }

    private void assertConvergesOnTenMinutes() {
        runUntilState(sensor, "in_sync");
        assertThat(sensor.settings().interval()).hasMinutes(10);
    }

    private void requireQueueAccess() {
        assumeTrue(way != Hosted.Way.HELIUM, "The Console's queue cannot be listed");
    }

    @Test
    void settingsArriveWithOneDownlinkEach() {
        // From the start of a day, so that all of them count as today's.
        rig.simulation()
                .advanceTo(rig.simulation().now().truncatedTo(ChronoUnit.DAYS).plus(Duration.ofDays(1)));
        customer.rollOut(BOTH);

        assertConvergesOnTenMinutes();
        assertThat(server.accepted(sensor.devEui())).contains(TEN_MINUTES).doesNotHaveDuplicates();
        JsonNode health = hosted.api().read("");
        assertThat(health.get("downlinksToday").asInt())
                .isEqualTo(server.accepted(sensor.devEui()).size());
        assertThat(health.get("queueDepth").asInt()).isZero();
        assertThat(customer.api()
                        .read("/devices/" + sensor.devEui() + "/readings")
                        .get("items"))
                .isNotEmpty();
    }

    @Test
    void lostDoubledAndLateEventsNeverMakeASettingSeemInSync() {
        server.faults().eventLoss().withProbability(0.15);
        server.faults().eventDoubling().withProbability(0.3);
        server.faults().eventDelay().withProbability(0.15);
        sensor.radio().downlinkLoss().next(1);
        customer.rollOut(BOTH);

        rig.runUntil(Duration.ofHours(24), () -> {
            if (customer.setting(sensor, "uplinkInterval").get("state").asText().equals("in_sync")) {
                assertThat(sensor.settings().interval()).hasMinutes(10);
            }
            return customer.state(sensor).equals("in_sync");
        });
    }

    @Test
    void anAckThatBeatsThePushReplyIsNotLost() {
        server.faults().beforePushReply(() -> {
            sensor.pressButton();
            rig.simulation().advanceBy(Duration.ofSeconds(10));
            sensor.pressButton();
            rig.simulation().advanceBy(Duration.ofSeconds(10));
        });

        desireInterval(600);

        assertThat(customer.setting(sensor, "uplinkInterval").get("evidence").asText())
                .isEqualTo(way == Hosted.Way.HELIUM ? "none" : "delivered");
        assertConvergesOnTenMinutes();
        assertThat(server.accepted(sensor.devEui())).containsOnlyOnce(TEN_MINUTES);
    }

    @Test
    void aPushWhoseReplyIsLostIsNotQueuedTwice() {
        server.faults().failsAfterQueueing().next(1);
        desireInterval(600);

        rig.run(Duration.ofMinutes(8));

        assertThat(server.accepted(sensor.devEui())).containsOnlyOnce(TEN_MINUTES);
        assertConvergesOnTenMinutes();
    }

    @Test
    void aPushThatFailedIsMadeAgain() {
        server.faults().failsBeforeQueueing().next(1);
        desireInterval(600);
        assertThat(hosted.api().read("").get("trouble").asText()).contains("failed with");

        assertConvergesOnTenMinutes();
        JsonNode health = hosted.api().read("");
        assertThat(health.get("trouble").isNull()).isTrue();
        assertThat(health.at("/lastError/text").asText()).contains("failed with");
    }

    @Test
    void aRateLimitPausesTheConnection() {
        server.faults().rateLimited().next(1);
        desireInterval(600);

        rig.run(Duration.ZERO);

        assertThat(server.accepted(sensor.devEui())).isEmpty();
        assertThat(hosted.api().read("").get("trouble").asText()).contains("limits the rate");
        rig.run(Duration.ofMinutes(2));
        assertThat(server.accepted(sensor.devEui())).containsExactly(TEN_MINUTES);
    }

    @Test
    void aCommandThatVanishedWithoutAnEventIsSentAgain() {
        desireInterval(600);

        server.flush(sensor.devEui());

        assertConvergesOnTenMinutes();
    }

    @Test
    void aReplacedCommandIsWithdrawnAndOtherSoftwaresItemStays() {
        requireQueueAccess();
        desireInterval(1800);
        server.queueFromOtherSoftware(sensor.devEui(), 2, "2601");
        assertThat(server.queued(sensor.devEui())).containsExactly(HALF_HOUR, "2601");

        desireInterval(600);

        assertThat(server.queued(sensor.devEui())).containsExactly("2601", TEN_MINUTES);
        assertConvergesOnTenMinutes();
    }

    @Test
    void anActionThatIsNotSafeToRepeatReachesTheDeviceOnce() {
        customer.act("reboot", "");

        rig.run(Duration.ofHours(3));

        assertThat(sensor.downlinks()).map(ReceivedDownlink::hex).containsOnlyOnce("04FF");
    }

    @Test
    void theTestPassesAndNamesAWrongKeyOrAddress() {
        assertThat(hosted.faultsFound()).noneMatch(fault -> !fault.startsWith("events"));

        hosted.change("'apiKey':'AKIAWRONG:wrong'");
        assertThat(hosted.faultsFound()).singleElement().asString().startsWith("key failed");

        hosted.change("'apiKey':'AKIAWRONG:wrong','baseUrl':'" + rig.anonymous().base() + "/health'");
        assertThat(hosted.faultsFound()).singleElement().asString().startsWith("address failed");
    }

    @Test
    void theServersDevicesAreListedAndImportedOnce() {
        Lht65n other = rig.simulation()
                .add(
                        server,
                        Lht65n.withEui("A84041FF%08X"
                                        .formatted(rig.simulation().devices().size()))
                                .deviceId("other")
                                .name("Other")
                                .neverJoined());
        assertThat(hosted.api().read("/devices").findValuesAsText("registered")).containsExactly("true", "false");

        assertThat(hosted.api()
                        .post("/import", "{'all':true,'model':'LHT65N'}")
                        .json(200)
                        .get("imported")
                        .asInt())
                .isOne();

        assertThat(customer.device(other).get("networkId").asText())
                .isEqualTo(
                        hosted.api().read("/devices").at("/items/1/networkId").asText());
        assertThat(hosted.api()
                        .post("/import", "{'all':true,'model':'LHT65N'}")
                        .json(200)
                        .get("imported")
                        .asInt())
                .isZero();
    }
}
