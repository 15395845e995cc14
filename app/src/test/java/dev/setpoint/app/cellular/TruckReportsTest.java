package dev.setpoint.app.cellular;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.domain.line.Caller;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.simulator.climate.Climate;
import dev.setpoint.simulator.gl601.Gl601;
import java.net.InetAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a GL601 measures, and the alarms that it raises by itself. */
class TruckReportsTest extends WithTrucks {
    @Test
    void readingsAreAskedForEveryTenMinutesAndDatedInUtc() {
        Gl601 truck = haulier.parked(spec -> spec.zoneQuarterHours(22).sensor(MAC, Climate.FRIDGE));
        truck.sms("AT@ETH=gl601###,2,80," + MAC + ",,,,,,,,,,,,0001$");
        truck.sms("AT@ETH=gl601###,5,33,0000000000FF,,,,,,,,,,,,0002$");
        truck.holdTemperature(-7.5);
        truck.holdSensor(MAC, 3.2, 60);
        haulier.connect(truck);
        Instant first = rig.simulation().now();

        haulier.drive(truck, Duration.ofMinutes(10));

        // Slot 5 is out of range and the Eddystone measures no humidity, so neither has a value.
        assertThat(haulier.readings(truck))
                .map(reading -> reading.get("time").asText() + " " + reading.get("slot") + " "
                        + reading.get("temperature") + " " + reading.get("humidity"))
                .containsExactlyInAnyOrder(
                        first + " null -7.5 null",
                        first + " 2 3.2 null",
                        first.plusSeconds(600) + " null -7.5 null",
                        first.plusSeconds(600) + " 2 3.2 null");
    }

    @Test
    void theInternalAlarmIsRaisedAndCleared() {
        Gl601 truck = chilledTruck();

        truck.holdTemperature(12.5);
        haulier.drive(truck, Duration.ofMinutes(10));
        assertThat(alarms()).containsExactly("open null temperature high 12.5");

        truck.release();
        haulier.drive(truck, Duration.ofMinutes(10));
        assertThat(alarms()).containsExactly("cleared null temperature high 12.5");
        assertThat(customer.api().read("/alarms?state=open").get("items")).isEmpty();
        assertThat(rig.newCustomer().api().read("/alarms").get("items")).isEmpty();
    }

    @Test
    void eachQuantityOfASlotHasItsOwnAlarm() {
        Gl601 truck = haulier.online(spec -> spec.sensor(MAC, Climate.FRIDGE));
        haulier.configure(
                truck,
                "{'slot4Sensor':{'mode':'wth301','mac':'" + MAC
                        + "'},'slot4Temperature':{'low':2,'high':8},'slot4Humidity':{'low':30,'high':90}}");
        haulier.untilState(truck, "in_sync");

        truck.holdSensor(MAC, -1.5, 95);
        haulier.drive(truck, Duration.ofMinutes(10));
        truck.holdSensor(MAC, 4, 95);
        haulier.drive(truck, Duration.ofMinutes(10));

        assertThat(alarms()).containsExactlyInAnyOrder("cleared 4 temperature low -1.5", "open 4 humidity high 95.0");
    }

    @Test
    void whatWasStoredOfflineArrivesOnceWithItsOwnTimes() {
        Gl601 truck = chilledTruck();
        haulier.hangUp(truck);
        Instant left = rig.simulation().now();
        truck.holdTemperature(12.5);
        rig.simulation().advanceBy(Duration.ofMinutes(20));
        truck.release();
        rig.simulation().advanceBy(Duration.ofMinutes(40));
        haulier.connect(truck);
        JsonNode readings = haulier.readings(truck);

        haulier.step();
        truck.resendLastReport();

        haulier.until(() -> haulier.at(truck)
                .read("/frames")
                .findValuesAsText("summary")
                .contains("A repeat of an earlier report"));
        assertThat(haulier.readings(truck)).isEqualTo(readings);
        assertThat(alarms()).containsExactly("cleared null temperature high 12.5");
        JsonNode alarm = customer.api().read("/alarms?device=" + truck.imei()).at("/items/0");
        assertThat(Instant.parse(alarm.get("raisedAt").asText())).isBetween(left, left.plusSeconds(180));
        assertThat(Instant.parse(alarm.get("clearedAt").asText()))
                .isBetween(left.plusSeconds(1200), left.plusSeconds(1380));
    }

    @Test
    void goingFromTooHighToTooLowIsAnotherAlarm() {
        Gl601 truck = chilledTruck();
        truck.holdTemperature(12.5);
        haulier.drive(truck, Duration.ofMinutes(10));
        truck.holdTemperature(-3);
        haulier.drive(truck, Duration.ofMinutes(10));

        assertThat(alarms()).containsExactly("open null temperature low -3.0", "cleared null temperature high 12.5");
    }

    @Test
    void aRetiredTruckLosesItsAlarmAndIsAskedNothing() {
        Gl601 truck = chilledTruck();
        truck.holdTemperature(12.5);
        haulier.drive(truck, Duration.ofMinutes(10));
        haulier.hangUp(truck);
        customer.api()
                .post("/jobs", "{'selector':{'all':true},'operation':'retire'}")
                .json(202);
        rig.catchUp();

        assertThat(alarms()).containsExactly("cleared null temperature high 12.5");
        assertThat(rig.core().gate().admit(new DeviceId(truck.imei()), InetAddress.getLoopbackAddress()))
                .map(Caller::takesCommands)
                .contains(false);
    }

    @Test
    void aLowBatteryNeedsAttention() {
        Gl601 truck = haulier.online(spec -> spec);

        haulier.step();
        truck.drainBattery();

        haulier.until(() -> haulier.device(truck).get("lowBattery").asBoolean());
        assertThat(haulier.readings(truck).get(0).get("batteryPercent").asInt()).isEqualTo(4);
    }

    private List<String> alarms() {
        return customer.api()
                .read("/alarms")
                .get("items")
                .valueStream()
                .map(alarm -> Stream.of("state", "slot", "metric", "limit", "peak")
                        .map(member -> alarm.get(member).asText())
                        .collect(joining(" ")))
                .toList();
    }
}
