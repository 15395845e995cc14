package dev.setpoint.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dialog.Dialog;

/** Dialogs that a stray click does not close. */
public final class Dialogs {
    private Dialogs() {}

    public static Dialog titled(String title, String width) {
        Dialog dialog = new Dialog(title);
        dialog.setWidth(width);
        dialog.setCloseOnOutsideClick(false);
        return dialog;
    }

    /** Shows something that cannot be seen again, until the user says that they have it. */
    public static void showOnce(String title, Component content) {
        show(title, content).setCloseOnEsc(false);
    }

    public static Dialog show(String title, Component content) {
        Dialog dialog = titled(title, "680px");
        dialog.add(content);
        dialog.getFooter().add(Buttons.primary("Done", dialog::close));
        dialog.open();
        return dialog;
    }
}
