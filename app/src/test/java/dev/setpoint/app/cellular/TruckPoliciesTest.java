package dev.setpoint.app.cellular;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.app.rig.Haulier;
import dev.setpoint.simulator.climate.Climate;
import dev.setpoint.simulator.gl601.Gl601;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A GL601 under alarm policies. */
class TruckPoliciesTest extends WithTrucks {
    @Test
    void itsOwnReportIsOnlyAReading() {
        Gl601 truck = haulier.online(spec -> spec.climate(Climate.FRIDGE));
        String policy = policy("'metric':'temperature','low':1.5,'high':7.5,'delaySeconds':900");
        haulier.untilState(truck, "in_sync");
        assertThat(truck.internalAlarm()).containsExactly("", "1", "2", "7", "0", "300", "300");

        truck.holdTemperature(7.3);
        haulier.drive(truck, Duration.ofMinutes(30));
        assertThat(haulier.at(truck).read("/frames").findValuesAsText("summary"))
                .anyMatch(summary -> summary.contains("Internal temperature high"));
        assertThat(alarms()).isEmpty();

        truck.holdTemperature(9);
        haulier.drive(truck, Duration.ofMinutes(30));
        assertThat(alarms()).containsExactly("range open null 9.0");
        truck.release();
        haulier.drive(truck, Duration.ofMinutes(10));
        assertThat(alarms()).containsExactly("range cleared null 9.0");

        customer.api().send("DELETE", policy, "");
        haulier.until(() -> truck.internalAlarm().get(1).equals("0"));
    }

    @Test
    void everySlotThatHasASensorIsProgrammed() {
        Gl601 truck = withSensorInSlot4();

        policy("'metric':'humidity','slot':'all','high':85.5");
        haulier.untilState(truck, "in_sync");
        truck.holdSensor(MAC, 4, 90);
        haulier.drive(truck, Duration.ofMinutes(10));

        assertThat(Haulier.writes(truck, "ETH")).containsExactly("4,,,,,,,,1,0,85,0,300,");
        assertThat(alarms()).containsExactly("range open 4 90.0");
    }

    @Test
    void aSensorIsLostByMissingMeasurementsAndNotByTimeOffline() {
        Gl601 truck = withSensorInSlot4();
        haulier.hangUp(truck);
        rig.simulation().advanceBy(Duration.ofHours(1));
        haulier.connect(truck);
        assertThat(alarms()).noneMatch(alarm -> alarm.startsWith("lost_probe"));

        truck.sms("AT@ETH=gl601###,4,33,0000000000FF,,,,,,,,,,,,0002$");
        haulier.drive(truck, Duration.ofMinutes(30));
        assertThat(alarms()).noneMatch(alarm -> alarm.startsWith("lost_probe"));
        haulier.drive(truck, Duration.ofMinutes(10));

        assertThat(alarms()).contains("lost_probe open 4 null");
    }

    @Test
    void aPolicyThatIsChangedAndDeletedWhileTheTruckIsAwayIsStillSwitchedOff() {
        Gl601 truck = haulier.online(spec -> spec.climate(Climate.FRIDGE));
        String policy = policy("'metric':'temperature','low':2,'high':8");
        haulier.untilState(truck, "in_sync");
        haulier.hangUp(truck);
        customer.api().send("PATCH", policy, "{'high':9}").json(200);
        haulier.step();
        customer.api().send("DELETE", policy, "");
        haulier.connect(truck);

        haulier.until(() -> truck.internalAlarm().get(1).equals("0"));
        assertThat(Haulier.writes(truck, "ITMP")).hasSize(2);
    }

    private Gl601 withSensorInSlot4() {
        Gl601 truck = haulier.parked(spec -> spec.sensor(MAC, Climate.FRIDGE));
        truck.sms("AT@ETH=gl601###,4,33," + MAC + ",,,,,,,,,,,,0001$");
        haulier.connect(truck);
        return truck;
    }

    private String policy(String members) {
        haulier.step();
        return "/alarm-policies/"
                + customer.api()
                        .post("/alarm-policies", "{'name':'Cargo','selector':{'all':true}," + members + "}")
                        .json(201)
                        .get("id")
                        .asText();
    }

    private List<String> alarms() {
        return customer.api()
                .read("/alarms")
                .get("items")
                .valueStream()
                .map(alarm -> Stream.of("kind", "state", "slot", "peak")
                        .map(member -> alarm.get(member).asText())
                        .collect(joining(" ")))
                .toList();
    }
}
