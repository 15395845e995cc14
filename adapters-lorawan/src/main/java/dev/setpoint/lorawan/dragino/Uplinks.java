package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.driver.Reception;
import dev.setpoint.domain.setting.Evidence;
import java.util.List;
import java.util.Optional;

/** Picks an uplink's layout by its family, then its port, then its length, then its byte 6. */
record Uplinks(Family family, Reception reception) {
    static final int MEASUREMENT_PORT = 2;

    private static final int MULTI_SAMPLE_PORT = 3;
    private static final int NOTICE_PORT = 4;
    private static final int STATUS_PORT = 5;
    private static final int ALARM_PORT = 8;
    private static final int CONFIRM_MODE_ECHO_PORT = 12;
    private static final int ECHO_PORT = 100;
    private static final List<Finding.Unclear> ASKING_FOR_ACK = SwitchCodec.CONFIRMING.stream()
            .sorted()
            .map(key -> new Finding.Unclear(key, SwitchCodec.OFF))
            .toList();
    private static final List<Finding.Holds> ASKING_FOR_NO_ACK = SwitchCodec.CONFIRMING.stream()
            .sorted()
            .map(key -> new Finding.Holds(key, SwitchCodec.OFF, Evidence.OBSERVED))
            .toList();

    Read read(Payload uplink) {
        Octets frame = new Octets(uplink.bytes());
        if (frame.length() == 0) {
            return Read.aside("Empty frame", List.of(), List::of);
        }
        return read(uplink.port(), frame)
                .map(read -> new Read(forThisFamily(withAdrBit(withFrameType(read.decoded()))), read.parts()))
                .orElseGet(() -> Read.unreadable(
                        frame,
                        "Not an " + family.name() + " frame: " + Words.count(frame.length(), "byte") + " on FPort "
                                + uplink.port()));
    }

    private Optional<Read> read(int port, Octets frame) {
        if (port == STATUS_PORT) {
            return StatusFrame.read(frame, family);
        }
        Optional<Read> notice =
                port == MEASUREMENT_PORT || port == NOTICE_PORT ? StackFrames.notice(frame) : Optional.empty();
        return notice.or(() -> switch (family.dialect()) {
            case LHT65N -> ofLht65n(port, frame);
            case PIR ->
                port == MULTI_SAMPLE_PORT
                        ? log(frame).filter(Datalog::isAllDated).map(Datalog::read)
                        : port == ALARM_PORT ? Optional.empty() : ofLht65n(port, frame);
            case LHT65 ->
                port == MULTI_SAMPLE_PORT
                        ? log(frame).map(Datalog::read)
                        : port == MEASUREMENT_PORT
                                ? log(frame).map(Datalog::read).or(() -> measurement(frame))
                                : Optional.empty();
            case LHT52 -> Lht52Frames.read(port, frame, clock());
        });
    }

    private Optional<Read> ofLht65n(int port, Octets frame) {
        return switch (port) {
            case MEASUREMENT_PORT ->
                log(frame).map(Datalog::read).or(() -> ProbeIdFrame.read(frame)).or(() -> measurement(frame));
            case MULTI_SAMPLE_PORT -> logOrSamples(frame);
            case ALARM_PORT -> AlarmAnswer.read(frame);
            case CONFIRM_MODE_ECHO_PORT -> StackFrames.confirmModeEcho(frame);
            case ECHO_PORT -> StackFrames.echo(frame);
            default -> Optional.empty();
        };
    }

    /** A log record from a fridge has 1 to 4 in byte 2, like a multi-sample frame, so credible times decide first. */
    private Optional<Read> logOrSamples(Octets frame) {
        Optional<Datalog> log = log(frame);
        Optional<Read> samples = MultiSampleFrame.read(frame, reception);
        if (log.isEmpty()) {
            return samples;
        }
        if (samples.isEmpty() || log.get().isAllDated()) {
            return log.map(Datalog::read);
        }
        if (!BatteryLevel.inWord(frame.uint16(0)).couldBeTemperature()) {
            return samples;
        }
        return Optional.ofNullable(reception.held().get(AlarmCodec.KEY))
                .flatMap(AlarmMode::of)
                .flatMap(mode -> mode == AlarmMode.MULTI_SAMPLE ? samples : log.map(Datalog::read))
                .or(() -> Optional.of(
                        Read.unreadable(frame, "Either multi-sample, or log records from a clock that is not set")));
    }

    private Optional<Datalog> log(Octets frame) {
        return Datalog.of(frame, family, clock());
    }

    private Optional<Read> measurement(Octets frame) {
        return new MeasurementFrame(frame, family, clock()).read();
    }

    private DeviceClock clock() {
        return new DeviceClock(reception.at());
    }

    /** A measurement that asks for no ACK shows both switches off. One that asks shows neither on: offline detection asks too. */
    private Decoded withFrameType(Decoded decoded) {
        Boolean confirmed = reception.confirmed();
        if (confirmed == null || !decoded.periodic()) {
            return decoded;
        }
        return decoded.and(confirmed ? ASKING_FOR_ACK : ASKING_FOR_NO_ACK);
    }

    /** The bit that is set shows ADR on. One that is clear does not show the fixed rate. */
    private Decoded withAdrBit(Decoded decoded) {
        Boolean adaptive = reception.adaptive();
        if (adaptive == null || !decoded.periodic()) {
            return decoded;
        }
        return decoded.and(List.of(
                adaptive
                        ? new Finding.Holds(AdrCodec.KEY, AdrCodec.ON, Evidence.OBSERVED)
                        : new Finding.Unclear(AdrCodec.KEY, AdrCodec.ON)));
    }

    private Decoded forThisFamily(Decoded decoded) {
        return new Decoded(
                decoded.understood(),
                decoded.summary(),
                decoded.periodic(),
                decoded.findings().stream().filter(this::concernsThisFamily).toList());
    }

    private boolean concernsThisFamily(Finding finding) {
        if (finding instanceof Finding.Holds holds) {
            return family.setting(holds.key()).isPresent();
        }
        if (finding instanceof Finding.Unclear unclear) {
            return family.setting(unclear.key()).isPresent();
        }
        return !(finding instanceof Finding.Requests request)
                || family.action(request.action().name()).isPresent();
    }
}
