package dev.setpoint.app.api;

import dev.setpoint.domain.action.Action;
import org.jspecify.annotations.Nullable;

record ActionJson(String name, Object parameters) {
    static @Nullable ActionJson of(@Nullable Action action) {
        return action == null ? null : new ActionJson(action.name(), SettingsJson.write(action.parameters()));
    }
}
