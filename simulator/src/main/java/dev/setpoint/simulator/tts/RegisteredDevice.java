package dev.setpoint.simulator.tts;

import dev.setpoint.simulator.radio.Downlink;
import dev.setpoint.simulator.radio.Frame;
import dev.setpoint.simulator.radio.Uplink;
import dev.setpoint.simulator.server.ServerDevice;
import dev.setpoint.simulator.tts.TtsDevice.Operation;
import java.util.List;
import java.util.Optional;

/** A device's entries in the registries, together with its traffic. */
record RegisteredDevice(Registration registration, TtsDevice traffic, TtsFaults faults) implements ServerDevice {

    @Override
    public String devEui() {
        return registration.ids.devEui();
    }

    @Override
    public String address() {
        return registration.ids.deviceId();
    }

    @Override
    public boolean isServed() {
        return registration.isComplete();
    }

    @Override
    public void join() {
        traffic.join();
    }

    @Override
    public Optional<Downlink> receive(Uplink uplink) {
        return traffic.receive(uplink);
    }

    @Override
    public List<String> acceptedHex() {
        return traffic.accepted().stream().map(TtsDownlink::hex).toList();
    }

    @Override
    public List<String> queuedHex() {
        return traffic.queue().stream().map(TtsDownlink::hex).toList();
    }

    @Override
    public void queueUnconfirmed(Frame frame) {
        pushUncorrelated(frame, false);
    }

    @Override
    public void flush() {
        traffic.submit(Operation.REPLACE, List.of(), faults.queueCapacity);
    }

    void pushUncorrelated(Frame frame, boolean confirmed) {
        TtsDownlink downlink = new TtsDownlink(
                frame.port(),
                frame.payload(),
                confirmed,
                TtsDownlink.DEFAULT_PRIORITY,
                List.of(),
                0,
                confirmed ? 1 : 0,
                0);
        traffic.submit(Operation.PUSH, List.of(downlink), faults.queueCapacity);
    }
}
