package dev.setpoint.simulator.lht65n;

import dev.setpoint.simulator.climate.Climate;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Describes a device that is to be added to a simulation. Start with {@link Lht65n#withEui}. */
public final class Lht65nSpec {
    private static final Pattern EUI = Pattern.compile("\\p{XDigit}{16}");

    final String devEui;
    String deviceId;

    @Nullable
    String name;

    Firmware firmware = Firmware.V1_4_1;
    Climate climate = Climate.ROOM;
    Settings settings = Settings.FACTORY;
    Duration firstUplinkAfter = Controller.START_UP;
    boolean switchedOn = true;

    Lht65nSpec(String devEui) {
        if (!EUI.matcher(devEui).matches()) {
            throw new IllegalArgumentException("A DevEUI is 16 hex digits, not " + devEui);
        }
        this.devEui = devEui.toUpperCase(Locale.ROOT);
        deviceId = "eui-" + devEui.toLowerCase(Locale.ROOT);
    }

    /** The id on the network server. Default: {@code eui-} and the DevEUI in lower case. */
    public Lht65nSpec deviceId(String deviceId) {
        this.deviceId = deviceId;
        return this;
    }

    /** Shown on the control page; the network never sees it. Default: the device id. */
    public Lht65nSpec name(String name) {
        this.name = name;
        return this;
    }

    /** Default: 1.4.1. */
    public Lht65nSpec firmware(Firmware firmware) {
        this.firmware = firmware;
        return this;
    }

    public Lht65nSpec firmware(String version) {
        return firmware(Firmware.of(version));
    }

    /** Default: a room. */
    public Lht65nSpec climate(Climate climate) {
        this.climate = climate;
        return this;
    }

    /** Default: factory settings. */
    public Lht65nSpec settings(Settings settings) {
        this.settings = settings;
        return this;
    }

    /** Counted from when the device is added; it joins up to 5 s earlier. Default: 10 s. */
    public Lht65nSpec firstUplinkAfter(Duration offset) {
        if (offset.isNegative()) {
            throw new IllegalArgumentException("The first uplink cannot be in the past: " + offset);
        }
        firstUplinkAfter = offset;
        return this;
    }

    /** Registered with the network, but switched off until {@link Lht65n#join()}. */
    public Lht65nSpec neverJoined() {
        switchedOn = false;
        return this;
    }
}
