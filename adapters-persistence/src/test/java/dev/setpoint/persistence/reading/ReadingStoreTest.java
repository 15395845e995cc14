package dev.setpoint.persistence.reading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.reading.ReadingStore.Bucket;
import dev.setpoint.domain.reading.ReadingStore.Position;
import dev.setpoint.domain.reading.TimeRange;
import dev.setpoint.persistence.StoreTest;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReadingStoreTest extends StoreTest {

    private static final Instant HOUR = Instant.parse("2026-10-25T01:00:00Z");

    private DeviceKey device;

    @BeforeEach
    void addDevice() {
        device = add(device(1));
    }

    @Test
    void everyMetricComesBackExactlyAndAnAbsentOneStaysAbsent() {
        Measurement full = Measurement.EMPTY;
        for (Metric metric : Metric.values()) {
            full = full.with(
                    metric, BigDecimal.valueOf(-4_294_967_295L + metric.label().hashCode(), metric.decimals()));
        }
        var everything = new Reading(device, 0, NOW, full, NOW.plusSeconds(5), true);
        Reading sparse = reading(0, NOW.minusSeconds(1), "0.00");

        store(sparse, everything);

        assertThat(list(TimeRange.ALWAYS, null, 10)).containsExactly(everything, sparse);
    }

    @Test
    void theFirstReadingOfAChannelAndTimeStays() {
        store(reading(0, NOW, "1.00"), reading(0, NOW, "2.00"));
        store(reading(0, NOW, "3.00"), reading(1, NOW, "4.00"));

        assertThat(list(TimeRange.ALWAYS, null, 10)).containsExactly(reading(0, NOW, "1.00"), reading(1, NOW, "4.00"));
    }

    @Test
    void aListIncludesBothEndsAndContinuesAfterAPosition() {
        Reading newest = reading(0, NOW.plusMillis(1), "1.00");
        Reading own = reading(0, NOW, "2.00");
        Reading slot = reading(3, NOW, "3.00");
        Reading oldest = reading(0, NOW.minusMillis(1), "4.00");
        store(oldest, slot, own, newest);

        assertThat(list(new TimeRange(NOW, NOW), null, 10)).containsExactly(own, slot);
        assertThat(list(new TimeRange(Instant.MIN, Instant.MAX), null, 2)).containsExactly(newest, own);
        assertThat(list(TimeRange.ALWAYS, new Position(NOW, 0), 10)).containsExactly(slot, oldest);
    }

    @Test
    void bucketsKeepTheExtremesOfTheOwnChannel() {
        store(
                reading(0, HOUR.minusMillis(1), "9.00"),
                reading(0, HOUR, "2.50"),
                reading(0, HOUR.plusMillis(3_599_999), "-18.25"),
                reading(1, HOUR, "99.00"),
                reading(0, HOUR.plusSeconds(3 * 3600 + 60), "4.00"));

        assertThat(stores.readings().summarise(acme, device, 0, TimeRange.ALWAYS, Duration.ofHours(1)))
                .containsExactly(
                        new Bucket(HOUR.minusMillis(1), celsius("9.00"), celsius("9.00")),
                        new Bucket(HOUR, celsius("-18.25"), celsius("2.50")),
                        new Bucket(HOUR.plusSeconds(3 * 3600 + 60), celsius("4.00"), celsius("4.00")));
        assertThat(stores.readings().summarise(acme, device, 0, new TimeRange(HOUR, HOUR), Duration.ofHours(1)))
                .containsExactly(new Bucket(HOUR, celsius("2.50"), celsius("2.50")));
    }

    @Test
    void readingsBelongToOneDeviceOfOneTenant() {
        store(reading(0, NOW, "1.00"));

        assertThat(stores.readings().list(acme, add(device(2)), TimeRange.ALWAYS, null, 10))
                .isEmpty();
        assertThat(stores.readings().list(globex, device, TimeRange.ALWAYS, null, 10))
                .isEmpty();
        assertThat(stores.readings().summarise(globex, device, 0, TimeRange.ALWAYS, Duration.ofHours(1)))
                .isEmpty();
    }

    private Reading reading(int channel, Instant at, String temperature) {
        return new Reading(device, channel, at, celsius(temperature), at);
    }

    private static Measurement celsius(String temperature) {
        return Measurement.EMPTY.with(Metric.TEMPERATURE, new BigDecimal(temperature));
    }

    private void store(Reading... readings) {
        write(() -> stores.readings().add(acme, List.of(readings)));
    }

    private List<Reading> list(TimeRange range, Position after, int limit) {
        return stores.readings().list(acme, device, range, after, limit);
    }

    @Test
    void aMergedReadingFillsInWhatTheStoredOneLacksAndChangesNothingElse() {
        DeviceKey tracker = stores.devices().nextKey();
        Function<Measurement, Reading> at = measurement -> new Reading(tracker, 3, NOW, measurement, NOW);
        Measurement warm = Measurement.EMPTY.with(Metric.TEMPERATURE, BigDecimal.TEN);
        Measurement damp = Measurement.EMPTY.with(Metric.HUMIDITY, BigDecimal.ONE);
        Measurement charged = Measurement.EMPTY.with(Metric.BATTERY_PERCENT, BigDecimal.TEN);

        write(() -> stores.readings().merge(acme, List.of(at.apply(warm), at.apply(damp))));
        write(() ->
                stores.readings().merge(acme, List.of(at.apply(charged.with(Metric.TEMPERATURE, BigDecimal.ZERO)))));

        assertThat(stores.readings().list(acme, tracker, TimeRange.ALWAYS, null, 10))
                .containsExactly(at.apply(warm.and(damp).and(charged)));
    }
}
