package dev.setpoint.ui.chart;

import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.configuration.SettingStatus;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.measurement.TemperatureUnit;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.ui.kit.Chart;
import dev.setpoint.ui.wording.Measures;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The alarm limits that are wanted of a device itself. A chart falls back on them where no policy applies. */
record DesiredLimits(DeviceDriver driver, int channel, Metric metric, TemperatureUnit unit) {
    List<Chart.Band> of(AssessedDevice device) {
        return device.settings().stream()
                .flatMap(status -> band(status).stream())
                .toList();
    }

    private Optional<Chart.Band> band(SettingStatus status) {
        Desired desired = status.desired();
        if (desired == null
                || FieldValue.of(false).equals(desired.value().fields().get("enabled"))) {
            return Optional.empty();
        }
        BigDecimal low = limit(status, desired, "low");
        BigDecimal high = limit(status, desired, "high");
        return low == null && high == null
                ? Optional.empty()
                : Optional.of(new Chart.Band("The device's desired alarm limits", low, high));
    }

    private @Nullable BigDecimal limit(SettingStatus status, Desired desired, String name) {
        return driver.setting(status.key())
                .filter(spec -> spec.group().equals(channel == Reading.OWN_CHANNEL ? "" : Measures.channel(channel)))
                .flatMap(spec -> spec.formOf(desired.value()))
                .filter(form -> form.fields().stream()
                        .anyMatch(field -> field.name().equals(name)
                                && field instanceof FieldSpec.Numeric numeric
                                && numeric.unit().equals(metric.unit())))
                .flatMap(form -> desired.value().number(name))
                .map(stored -> unit.shown(metric, stored))
                .orElse(null);
    }
}
