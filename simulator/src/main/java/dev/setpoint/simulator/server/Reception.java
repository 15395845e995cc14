package dev.setpoint.simulator.server;

import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** How the one gateway heard an uplink. Every device is in EU868 at SF9. */
public record Reception(int rssi, int snr, int frequencyHz) {
    public static final String GATEWAY_EUI = "a84041ffff000001";
    public static final int SPREADING_FACTOR = 9;
    public static final int DATA_RATE = 3;
    public static final int BANDWIDTH_HZ = 125_000;
    public static final int MAX_DOWNLINK_BYTES = 115;

    private static final List<Integer> FREQUENCIES = List.of(
            868_100_000, 868_300_000, 868_500_000, 867_100_000, 867_300_000, 867_500_000, 867_700_000, 867_900_000);

    /** The receptions of one device, which scatter around its usual signal strength. */
    public static Supplier<Reception> series(RandomGenerator dice) {
        int usualRssi = dice.nextInt(-112, -70);
        return () -> {
            int rssi = usualRssi + dice.nextInt(-3, 4);
            return new Reception(
                    rssi, Math.min(10, (rssi + 106) / 2), FREQUENCIES.get(dice.nextInt(FREQUENCIES.size())));
        };
    }
}
