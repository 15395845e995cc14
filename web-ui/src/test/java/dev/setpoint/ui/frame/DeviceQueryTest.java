package dev.setpoint.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.vaadin.flow.router.QueryParameters;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.ui.frame.DeviceQuery.Facet;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeviceQueryTest {
    private static final Instant NOW = Instant.parse("2026-03-01T12:00:00Z");
    private static final UUID ID = UUID.fromString("0b9d2f0e-51c4-4c0e-9d59-3f6f1f0c7a11");

    @Test
    void turnsEveryParameterIntoACriterion() {
        DeviceQuery query = read("q=walk-in&state=in_sync&tag=type:freezer&tag=check:06:00&model=LHT65N&firmware=1.4.1"
                + "&connection=" + ID + "&silent=true&low_battery=true&drift=" + ID + "&profile=" + ID);

        assertThat(query.toFilter(NOW).criteria())
                .containsExactly(
                        new Criterion.Matching("walk-in"),
                        new Criterion.InState(SyncState.IN_SYNC),
                        new Criterion.Tagged("type", "freezer"),
                        new Criterion.Tagged("check", "06:00"),
                        new Criterion.OfModel("LHT65N"),
                        new Criterion.Running(new Version(1, 4, 1)),
                        new Criterion.OnConnection(ID),
                        new Criterion.SilentAt(NOW),
                        new Criterion.LowBattery(),
                        new Criterion.InDriftGroup(ID.toString()),
                        new Criterion.Carrying(ID));
    }

    @Test
    void findsDevicesOfUnknownFirmware() {
        assertThat(read("firmware=unknown").toFilter(NOW)).isEqualTo(DeviceFilter.of(new Criterion.Running(null)));
    }

    @Test
    void survivesTheAddressBarWhateverWasTyped() {
        DeviceQuery query = DeviceQuery.of(Facet.Q, "a&b=c +50% #1 <ü>").with(Facet.TAG, List.of("site:R&D / 2"));

        assertThat(read(query.toQueryString())).isEqualTo(query);
    }

    @Test
    void leavesOutBlankAndForeignParameters() {
        assertThat(read("q=%20&state=&utm_source=mail")).isEqualTo(DeviceQuery.ALL);
    }

    @Test
    void makesReadableLinks() {
        Links links = new Links(new TenantId("acme"));

        assertThat(links.devices(DeviceQuery.ALL)).isEqualTo("/t/acme/devices");
        assertThat(links.devices(DeviceQuery.in(SyncState.DRIFTED).with(Facet.TAG, List.of("type:freezer"))))
                .isEqualTo("/t/acme/devices?state=drifted&tag=type:freezer");
    }

    @ParameterizedTest
    @CsvSource({
        "state=fine, state",
        "tag=freezer, tag",
        "firmware=new, firmware",
        "connection=7, connection",
        "silent=no, silent",
        "drift=x, drift",
        "profile=x, profile"
    })
    void refusesAFilterThatItCannotReadRatherThanWidenTheList(String parameters, String field) {
        assertThatExceptionOfType(Problem.class)
                .isThrownBy(() -> read(parameters).toFilter(NOW))
                .satisfies(problem -> assertThat(problem.field()).contains(field));
    }

    private static DeviceQuery read(String parameters) {
        return DeviceQuery.parse(QueryParameters.fromString(parameters).getParameters());
    }
}
