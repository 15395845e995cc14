package dev.setpoint.ui.device;

import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.nothing;

import com.vaadin.flow.component.Component;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.measurement.TemperatureUnit;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Table;
import dev.setpoint.ui.wording.Measures;
import java.util.List;

/** The newest reading of each of a device's external sensors. */
record SensorsCard(Visit visit) {
    Component of(List<Reading> newest) {
        TemperatureUnit unit = visit.unit();
        return newest.isEmpty()
                ? nothing()
                : card(
                        "External sensors",
                        new Table<Reading>()
                                .text("Sensor", reading -> Measures.channel(reading.channel()))
                                .text(
                                        "Temperature",
                                        reading -> Measures.inWords(reading.measurement(), Metric.TEMPERATURE, unit)
                                                .orElse("–"))
                                .text(
                                        "Humidity",
                                        reading -> Measures.inWords(reading.measurement(), Metric.HUMIDITY, unit)
                                                .orElse("–"))
                                .text("Measured", reading -> visit.times().relative(reading.at()))
                                .of(newest));
    }
}
