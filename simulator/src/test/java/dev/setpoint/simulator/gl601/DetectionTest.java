package dev.setpoint.simulator.gl601;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.simulator.climate.Climate;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DetectionTest extends Bench {
    @BeforeEach
    void connect() throws IOException {
        online(spec().sensor(MAC, Climate.FRIDGE));
    }

    @Test
    void anInternalAlarmWaitsForItsValidityThenRepeatsAndEnds() throws IOException {
        ask("AT@ITMP=gl601###,,1,0,30,120,180,5,0001$");
        tracker.holdTemperature(40);
        minutes(2);
        assertNothingSent();

        minutes(1);
        assertThat(report()).extracting(Heard::kind, Heard::data).containsExactly("79/02", "79060190" + nowInHex());
        minutes(3);
        assertThat(report()).extracting(Heard::kind, Heard::data).containsExactly("79/02", "79060190" + nowInHex());

        tracker.release();
        minutes(5);
        assertThat(report().kind()).isEqualTo("79/00");
        assertNothingSent();
    }

    @Test
    void aBriefBreachOrAReadingOnTheLimitRaisesNothing() throws IOException {
        ask("AT@ITMP=gl601###,,1,0,30,120,0,5,0001$");
        for (double celsius : new double[] {-1, 0, -1, 30}) {
            tracker.holdTemperature(celsius);
            minutes(2);
        }

        assertNothingSent();
    }

    @Test
    void aLongCheckIntervalDelaysTheAlarmAndWiderLimitsEndIt() throws IOException {
        ask("AT@ITMP=gl601###,,1,0,30,0,0,300,0001$");
        minutes(1);
        tracker.holdTemperature(-0.1);
        minutes(4);
        assertNothingSent();
        minutes(1);
        assertThat(report().kind()).isEqualTo("79/01");

        ask("AT@ITMP=gl601###,,,-5,,,,,0002$");
        minutes(5);
        assertThat(report().kind()).isEqualTo("79/00");
    }

    @Test
    void aSlotRaisesTemperatureAndHumidityApart() throws IOException {
        ask("AT@ETH=gl601###,3,32,aabbccddee01,1,0,8,0,0,1,20,90,0,0,5,0001$");
        tracker.holdSensor(MAC, 65, 10);
        minutes(1);
        assertThat(report())
                .extracting(Heard::kind, Heard::data)
                .containsExactly("80/33", "7a090103028a0a" + nowInHex());
        assertThat(report().kind()).isEqualTo("80/53");

        tracker.release();
        minutes(1);
        assertThat(List.of(report().kind(), report().kind())).containsExactly("80/13", "80/43");
    }

    @Test
    void whatASlotCannotHearIsMarkedAndRaisesNothing() throws IOException {
        ask("AT@ETH=gl601###,0,80,AABBCCDDEE01,0,0,8,0,0,1,20,80,0,0,5,0001$");
        ask("AT@ETH=gl601###,1,33,AABBCCDDEE02,1,2,8,0,0,1,20,80,0,0,5,0002$");
        tracker.holdSensor(MAC, 4, 99);
        minutes(5);

        assertThat(ask("AT@RTO=gl601###,0,122,,,,0003$")).startsWith("+ACK");
        assertThat(report().data()).isEqualTo("7a1102" + "000028ff" + nowInHex() + "018000ff" + nowInHex());
    }

    @Test
    void anAlarmWhileOfflineIsStoredWithItsOwnTime() throws IOException {
        tracker.dropLine();
        tracker.sms("AT@ITMP=gl601###,,1,0,30,0,0,5,0001$");
        tracker.warmUp();
        minutes(30);
        tracker.connect();
        accept();

        assertThat(report())
                .extracting(Heard::header, Heard::kind, Heard::time)
                .containsExactly('-', "79/02", START.getEpochSecond() + 60);
    }
}
