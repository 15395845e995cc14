package dev.setpoint.domain.importing;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.Drivers;
import java.util.Map;
import java.util.regex.Pattern;

/** Knows models as files spell them: in any case and spacing, with or without the maker's name in front. */
final class ModelNames {
    private final Drivers drivers;
    private final Map<String, DeviceDriver> byPlainName;
    private final Pattern maker;

    ModelNames(Drivers drivers) {
        this.drivers = drivers;
        byPlainName = drivers.all().stream().collect(toMap(driver -> Titles.plain(driver.model()), driver -> driver));
        maker = Pattern.compile(drivers.all().stream()
                .flatMap(driver -> driver.maker().stream())
                .map(Titles::plain)
                .collect(joining("|", "^(", ")")));
    }

    /** Refuses a name that is no model's. */
    DeviceDriver driver(String text) {
        DeviceDriver driver = byPlainName.get(maker.matcher(Titles.plain(text)).replaceFirst(""));
        return driver == null ? drivers.of(text) : driver;
    }
}
