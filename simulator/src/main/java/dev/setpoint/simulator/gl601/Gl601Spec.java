package dev.setpoint.simulator.gl601;

import dev.setpoint.simulator.climate.Climate;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Describes a tracker that is to be added to a simulation. Start with {@link Gl601#withImei}. */
public final class Gl601Spec {
    private static final int MAX_ZONE = 48;

    final String imei;
    final Map<String, Climate> sensors = new HashMap<>();
    String password = Configuration.FACTORY.password();
    String firmware = "GL601R01A02V03";
    int zoneQuarterHours;
    Climate climate = Climate.ROOM;

    @Nullable
    Duration logPeriod;

    Gl601Spec(String imei) {
        require(imei.matches("\\d{15}"), "An IMEI is 15 digits, not " + imei);
        this.imei = imei;
    }

    /** Default: the factory's, {@code gl601###}. */
    public Gl601Spec password(String password) {
        require(Configuration.PASSWORD.test(password), "A password is 8 to 16 letters, digits, '-', '_' or '#'");
        this.password = password;
        return this;
    }

    /** Default: {@code GL601R01A02V03}. */
    public Gl601Spec firmware(String firmware) {
        this.firmware = checkedFirmware(firmware);
        return this;
    }

    /** How far the tracker's clock is ahead of UTC. Default: 0. */
    public Gl601Spec zoneQuarterHours(int zone) {
        require(zone >= -MAX_ZONE && zone <= MAX_ZONE, "A zone is from -48 to 48 quarter hours, not " + zone);
        zoneQuarterHours = zone;
        return this;
    }

    /** Where the tracker itself is. Default: a room. */
    public Gl601Spec climate(Climate climate) {
        this.climate = climate;
        return this;
    }

    /** Puts a Bluetooth sensor within range. A slot reads it once that slot holds its MAC. */
    public Gl601Spec sensor(String mac, Climate climate) {
        require(Slot.MAC.test(mac), "A MAC is 12 hex digits, not " + mac);
        sensors.put(mac.toUpperCase(Locale.ROOT), climate);
        return this;
    }

    /** Makes record 50H with data 121, 122 and 97, as if set up by QRC. It outlasts a factory restore. Default: off. */
    public Gl601Spec logEvery(Duration period) {
        require(period.toSeconds() >= 1, "The log period must be at least a second, not " + period);
        logPeriod = period;
        return this;
    }

    static String checkedFirmware(String firmware) {
        require(
                firmware.matches("\\p{Print}{1,254}"),
                "A firmware version is 1 to 254 ASCII characters, not " + firmware);
        return firmware;
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw new IllegalArgumentException(problem);
        }
    }
}
