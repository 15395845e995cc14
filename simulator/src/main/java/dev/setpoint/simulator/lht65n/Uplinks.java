package dev.setpoint.simulator.lht65n;

import dev.setpoint.simulator.lht65n.LogSender.Receipt;
import dev.setpoint.simulator.radio.Exchange;
import dev.setpoint.simulator.radio.Frame;
import dev.setpoint.simulator.radio.Modem;
import dev.setpoint.simulator.time.Timers;
import java.util.function.Supplier;

/** Sends frames as the options say, logs measurements, and passes on what comes back. The device's lock guards it. */
final class Uplinks implements LogSender.Transmitter {
    private final Controller controller;
    private final Modem modem;
    private final Sensors sensors;
    private final Datalog log = new Datalog();
    private final LogSender logSender;

    Uplinks(Controller controller, Modem modem, Sensors sensors, Supplier<Timers> newTimers) {
        this.controller = controller;
        this.modem = modem;
        this.sensors = sensors;
        logSender = new LogSender(log, newTimers.get(), newTimers.get(), this);
    }

    Datalog log() {
        return log;
    }

    LogSender logSender() {
        return logSender;
    }

    void eraseLog() {
        logSender.stop();
        log.erase();
    }

    void sendMeasurement() {
        Reading reading = measure();
        log.add(reading);
        send(Frames.measurement(reading, controller.clock().isLost(), controller.firmware()), acknowledged -> {
            if (!acknowledged && options().replay()) {
                log.markNewestUnacknowledged();
            }
        });
    }

    void sendProbeIdIfOn() {
        if (options().probeId() && sensors.probePlugged) {
            Frames.probeId(measure(), sensors.probeSerial, controller.firmware())
                    .ifPresent(this::send);
        }
    }

    void send(Frame frame) {
        send(frame, Receipt.UNWANTED);
    }

    @Override
    public void send(Frame frame, Receipt receipt) {
        transmit(frame, options().confirmsUplinks(), receipt);
    }

    void sendUnconfirmed(Frame frame) {
        transmit(frame, false, Receipt.UNWANTED);
    }

    /** The device is going down, so it misses whatever is sent in reply. */
    void sendRebootNotice() {
        modem.send(Frames.rebootNotice(controller.firmware()), false);
    }

    private void transmit(Frame frame, boolean confirmed, Receipt receipt) {
        Exchange exchange = modem.send(frame, confirmed);
        receipt.note(exchange.acknowledged());
        if (exchange.delivered()) {
            controller.clock().noteDeliveredUplink(options());
        }
        if (exchange.acknowledged() && options().replay()) {
            logSender.resumeReplay();
        }
        exchange.downlink().ifPresent(controller.downlinks()::receive);
    }

    private Reading measure() {
        return sensors.read(controller.settings().ext(), controller.clock().now());
    }

    private Options options() {
        return controller.settings().options();
    }
}
