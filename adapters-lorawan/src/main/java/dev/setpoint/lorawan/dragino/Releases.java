package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.firmware.Version;

/** The LHT65N firmware versions that brought something new. */
final class Releases {
    /** Ext 2, 4 and 8, and the alarm read-back. */
    static final Version V1_3_0 = new Version(1, 3, 0);

    /** The {@code A5} alarms for certain: the manual dates some of them 1.3.0 in one place and 1.3.1 in another. */
    static final Version V1_3_1 = new Version(1, 3, 1);

    /** Ext 10. */
    static final Version V1_3_2 = new Version(1, 3, 2);

    /** Ext 11. */
    static final Version V1_4_1 = new Version(1, 4, 1);

    private Releases() {}
}
