package dev.setpoint.ui.kit;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.notification.NotificationVariant;
import java.time.Duration;

/** Short messages about what a click did. */
public final class Notices {
    private Notices() {}

    public static void done(String message) {
        show(message, Duration.ofSeconds(5), NotificationVariant.LUMO_CONTRAST);
    }

    public static void refused(String message) {
        show(message, Duration.ofSeconds(10), NotificationVariant.LUMO_ERROR);
    }

    private static void show(String message, Duration time, NotificationVariant look) {
        if (UI.getCurrent() != null) {
            Notification.show(message, (int) time.toMillis(), Notification.Position.BOTTOM_END)
                    .addThemeVariants(look);
        }
    }
}
