package dev.setpoint.ui.frame;

/** A view that the frame keeps up to date. */
public interface Refreshed {
    void refresh();
}
