package dev.setpoint.simulator.radio;

/**
 * A frame from a device.
 *
 * @param ack the device heard a confirmed downlink since its last transmission
 * @param confirmed the device asks the network for an ACK
 */
public record Uplink(Frame frame, int counter, boolean ack, boolean confirmed) {
    public Uplink(Frame frame, int counter, boolean ack) {
        this(frame, counter, ack, false);
    }
}
