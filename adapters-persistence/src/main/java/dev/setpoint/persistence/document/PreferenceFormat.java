package dev.setpoint.persistence.document;

import dev.setpoint.domain.measurement.TemperatureUnit;
import dev.setpoint.domain.tenant.Preferences;

/** The stored form of a tenant's preferences. */
public final class PreferenceFormat {
    private static final Codec<TemperatureUnit> UNIT = Codec.constant(TemperatureUnit.class);

    public static final Codec<Preferences> DOCUMENT = Codec.document(
            1,
            (preferences, out) -> out.flag("approval", preferences.approval())
                    .putUnless("unit", UNIT, preferences.unit(), TemperatureUnit.CELSIUS)
                    .flag("noGapRepair", !preferences.gapRepair()),
            in -> new Preferences(
                    in.flag("approval"), in.getOr("unit", UNIT, TemperatureUnit.CELSIUS), !in.flag("noGapRepair")));

    private PreferenceFormat() {}
}
