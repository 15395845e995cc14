package dev.setpoint.simulator.gl601;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConnectionTest extends Bench {
    @Test
    void onlyTheFirstCallAnnouncesABoot() throws IOException {
        assertThat(online(spec()).kind()).isEqualTo("01/00");

        tracker.disconnect();
        assertThat(report().kind()).isEqualTo("04/00");
        assertThat(in.read()).isEqualTo(-1);

        tracker.connect();
        assertThat(accept().kind()).isEqualTo("03/00");
        tracker.dropLine();
        assertThat(in.read()).isEqualTo(-1);
        assertThat(tracker.isConnected()).isFalse();
    }

    @Test
    void eachKindOfBootRedialsAndNamesItself() throws IOException {
        online(spec().password("not-factory").zoneQuarterHours(8));
        tracker.sms("AT@ITMP=not-factory,,1,2,8,,,,0001$");

        tracker.reboot();
        assertThat(accept().kind()).isEqualTo("01/00");
        tracker.upgrade("V4");
        assertThat(accept())
                .matches(boot -> boot.kind().equals("01/07") && boot.data().endsWith("563400"));
        assertThat(tracker.internalAlarm()).contains("8");

        tracker.factoryRestore();
        assertThat(accept()).extracting(Heard::kind, Heard::time).containsExactly("01/03", START.getEpochSecond());
        assertThat(tracker.password()).isEqualTo("gl601###");
        assertThat(tracker.internalAlarm()).isEqualTo(InternalAlarm.FACTORY.fields());
    }

    @Test
    void aRestoreWhileOfflineIsToldEvenAfterAnotherBoot() throws IOException {
        add(spec());
        tracker.factoryRestore();
        tracker.reboot();
        assertThat(tracker.isConnected()).isFalse();

        tracker.connect();
        assertThat(accept().kind()).isEqualTo("01/00");
        assertThat(report()).extracting(Heard::header, Heard::kind).containsExactly('-', "01/03");
    }

    @Test
    void aHeartbeatFollowsTenMinutesOfSilence() throws IOException {
        online(spec());
        minutes(9);
        assertNothingSent();
        minutes(10);

        assertThat(HEX.formatHex(in.readNBytes(24)))
                .matches("2b10180123456789012345c031000a00" + nowInHex() + "0002..24");
        assertNothingSent();
    }

    @Test
    void theNewestStoredReportsFollowInFullFrames() throws IOException {
        add(spec().logEvery(Duration.ofMinutes(1)));
        minutes(Backlog.CAPACITY + 5);
        tracker.connect();
        accept();

        List<Heard> stored = new ArrayList<>(frame());
        assertThat(stored).hasSizeGreaterThan(10);
        while (stored.size() < Backlog.CAPACITY) {
            stored.addAll(frame());
        }
        assertThat(stored).allMatch(each -> each.header() == '-' && each.kind().equals("50/00"));
        assertThat(stored).extracting(Heard::count).isSorted().startsWith(5).doesNotHaveDuplicates();
        assertThat(stored.get(0).data()).matches("7906.{12}7a01006105.{10}");
        assertNothingSent();
    }

    @Test
    void aResentReportDiffersOnlyInItsHeader() throws IOException {
        Heard first = online(spec());
        minutes(1);
        tracker.resendLastReport();

        assertThat(report()).isEqualTo(new Heard('-', first.time(), first.count(), first.kind(), first.data()));
    }

    @Test
    void itRedialsAMinuteAfterTheServerHangsUpUntilToldToStop() throws IOException {
        online(spec());
        tracker.stayConnected();
        socket.shutdownOutput();
        assertThat(in.read()).isEqualTo(-1);
        assertThat(tracker.isConnected()).isFalse();

        minutes(1);
        assertThat(accept().kind()).isEqualTo("03/00");

        tracker.disconnect();
        minutes(5);
        assertThat(tracker.isConnected()).isFalse();
    }

    @Test
    void aRefusalThrowsOnlyFromConnect() throws IOException {
        add(spec());
        server.close();
        assertThatThrownBy(tracker::connect).isInstanceOf(UncheckedIOException.class);
        tracker.stayConnected();
        minutes(2);

        listenOn(server.getLocalPort());
        minutes(1);
        assertThat(accept().kind()).isEqualTo("01/00");
    }

    @Test
    void closingTheSimulationClosesTheLine() throws IOException {
        online(spec());
        simulation.close();

        assertThat(in.read()).isEqualTo(-1);
        assertThat(simulation.trackers()).containsExactly(tracker);
        assertThatThrownBy(tracker::connect).hasMessageContaining("switched off");
    }

    @Test
    void anAddressThatIsNotLoopbackIsRefusedBeforeAnyCall() {
        InetSocketAddress wildcard = new InetSocketAddress(server.getLocalPort());
        InetSocketAddress unresolved = InetSocketAddress.createUnresolved("localhost", server.getLocalPort());

        assertThatThrownBy(() -> simulation.add(wildcard, spec())).hasMessageContaining("only loopback");
        assertThatThrownBy(() -> simulation.add(unresolved, spec())).hasMessageContaining("only loopback");
        assertThat(simulation.trackers()).isEmpty();
    }
}
