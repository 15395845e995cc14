package dev.setpoint.app.rollout;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Customer;
import dev.setpoint.app.rig.Haulier;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.bulk.Operation;
import dev.setpoint.domain.configuration.DriftHandling;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.profile.Definition;
import dev.setpoint.domain.rollout.Control;
import dev.setpoint.domain.rollout.Outcome;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.simulator.gl601.Gl601;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Profiles, held values and transfers, for devices that dial in. */
class TruckRolloutsTest extends WithOperator {
    private static final SettingKey TEMPERATURE = new SettingKey("slot0Temperature");
    private static final SettingKey HUMIDITY = new SettingKey("slot0Humidity");

    private Haulier haulier;

    @BeforeEach
    void createHaulier() {
        haulier = new Haulier(rig, customer);
    }

    @AfterEach
    void switchTrucksOff() {
        rig.simulation().trackers().forEach(Gl601::switchOff);
    }

    @Test
    void oneProfileOfThresholdsServesTrucksWithDifferentSensors() {
        Gl601 first = withSensor("33,111111111111");
        Gl601 bare = haulier.online(spec -> spec);
        haulier.step();
        start(newestOf(profile(new Definition(
                "Frozen", Selector.ALL, 0, both(limits(TEMPERATURE, -25, -15), every(10)), DriftHandling.REPORT))));
        Gl601 later = withSensor("80,222222222222");

        haulier.untilState(first, "in_sync");
        haulier.untilState(later, "in_sync");
        assertThat(first.slot(0)).startsWith("0", "33", "111111111111", "1", "-25", "-15");
        assertThat(later.slot(0)).startsWith("0", "80", "222222222222", "1", "-25", "-15");
        assertThat(Haulier.writes(bare, "ETH")).isEmpty();
    }

    @Test
    void aHeldValueDoesNotRideOnAnothersCommand() {
        Gl601 truck = withSensor("33,111111111111");
        haulier.hangUp(truck);
        UUID held = steer(start(setting(limits(HUMIDITY, 31, 71))), Control.PAUSE);
        UUID released = start(setting(limits(TEMPERATURE, -25, -15)));

        haulier.connect(truck);
        haulier.until(() -> outcomes(released).equals(List.of(Outcome.IN_SYNC)));

        assertThat(truck.slot(0)).contains("-25").doesNotContain("31", "71");
        assertThat(outcomes(held)).containsExactly(Outcome.HELD);
        haulier.step();
        steer(held, Control.RESUME);
        haulier.untilState(truck, "in_sync");
        assertThat(truck.slot(0)).contains("-25", "31", "71");
    }

    @Test
    void aTransferredTruckAnswersToItsNewTenantWithItsPassword() {
        Customer buyer = rig.newCustomer();
        Haulier theirs = new Haulier(rig, buyer);
        Gl601 truck = haulier.switchOn(spec -> spec.password("secret-123"));
        haulier.register(truck, ",'password':'secret-123'").json(201);
        haulier.connect(truck);
        haulier.hangUp(truck);

        bulk(
                ROOT,
                DeviceFilter.ALL,
                new Operation.Transfer(new TenantId(buyer.id()), UUID.fromString(theirs.connectionId())),
                "");

        theirs.connect(truck);
        theirs.configure(truck, "{'internalAlarm':{'low':2,'high':8}}");
        theirs.untilState(truck, "in_sync");
        assertThat(haulier.device(truck).get("state").asText()).isEqualTo("retired");
        assertThat(bulk(DeviceFilter.ALL, new Operation.Reinstate()))
                .singleElement()
                .matches(item -> item.reason().contains("in service in another tenant"));
    }

    @Test
    void aTruckThatIsTransferredWhileOnTheLineIsHeardByItsNewTenant() {
        Customer buyer = rig.newCustomer();
        Haulier theirs = new Haulier(rig, buyer);
        Gl601 truck = haulier.online(spec -> spec);
        JsonNode lastSeen = haulier.device(truck).get("lastSeen");

        bulk(
                ROOT,
                DeviceFilter.ALL,
                new Operation.Transfer(new TenantId(buyer.id()), UUID.fromString(theirs.connectionId())),
                "");

        truck.stayConnected();
        theirs.until(() -> {
            rig.simulation().advanceBy(Duration.ofMinutes(1));
            return !theirs.device(truck).get("lastSeen").isNull();
        });
        assertThat(haulier.device(truck).get("lastSeen")).isEqualTo(lastSeen);
    }

    private Gl601 withSensor(String typeAndMac) {
        Gl601 truck = haulier.parked(spec -> spec);
        truck.sms("AT@ETH=gl601###,0," + typeAndMac + ",,,,,,,,,,,,0001$");
        haulier.connect(truck);
        return truck;
    }

    private static Map<SettingKey, SettingValue> limits(SettingKey key, int low, int high) {
        return Map.of(key, SettingValue.EMPTY.with("low", FieldValue.of(low)).with("high", FieldValue.of(high)));
    }
}
