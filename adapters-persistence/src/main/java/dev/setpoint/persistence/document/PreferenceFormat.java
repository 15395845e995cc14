package dev.setpoint.persistence.document;

import dev.setpoint.domain.tenant.Preferences;

/** The stored form of a tenant's preferences. */
public final class PreferenceFormat {
    public static final Codec<Preferences> DOCUMENT = Codec.<Preferences>object(
                    (preferences, out) -> out.flag("approval", preferences.approval()),
                    in -> new Preferences(in.flag("approval")))
            .version(1);

    private PreferenceFormat() {}
}
