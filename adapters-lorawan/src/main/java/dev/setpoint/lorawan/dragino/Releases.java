package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.firmware.Versions;

/** The firmware versions that brought something new. Those with no model in their name are the LHT65N's. */
final class Releases {
    /** Ext 2, 4 and 8, and the alarm read-back. */
    static final Version V1_3_0 = new Version(1, 3, 0);

    /** The {@code A5} alarms for certain: the manual dates some of them 1.3.0 in one place and 1.3.1 in another. */
    static final Version V1_3_1 = new Version(1, 3, 1);

    /** Ext 10. */
    static final Version V1_3_2 = new Version(1, 3, 2);

    /** Ext 11 and the status frame; with that, it is inferred, the rest of stack 007. */
    static final Version V1_4_1 = new Version(1, 4, 1);

    /** The alarm. */
    static final Version LHT65_1_5 = new Version(1, 5, 0);

    /** Ext 4 to 7. */
    static final Version LHT65_1_7 = new Version(1, 7, 0);

    /** Ext 8 and 9 and polling came after 1.7, and this is the only later release that is known. */
    static final Version LHT65_1_8 = new Version(1, 8, 0);

    static final Versions LHT65_UP_TO_1_7 = new Versions(Version.ANY, LHT65_1_8);
    static final Versions LHT65_1_7_ONLY = new Versions(LHT65_1_7, LHT65_1_8);

    private Releases() {}
}
