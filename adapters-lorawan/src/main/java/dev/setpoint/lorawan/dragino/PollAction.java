package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.action.ActionSpec;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.DeviceLog;
import dev.setpoint.domain.driver.Encoding;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.driver.Occasion;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;
import java.util.List;

/** Asks for the log's records between two times, by the device's own clock. */
record PollAction(Versions firmware) implements ActionCodec, DeviceLog {
    static final String NAME = "pollLog";

    private static final int CAPACITY = 3328;
    private static final String FROM = "from";
    private static final String TO = "to";
    private static final String GAP = "gapSeconds";
    private static final Instant LATEST = Instant.ofEpochSecond(0xFFFF_FFFFL);

    @Override
    public ActionSpec spec() {
        return new ActionSpec(
                NAME,
                "Poll the log",
                "The device sends its records of that time again. A long range takes many uplinks.",
                List.of(
                        new FieldSpec.Moment(FROM, "From", Instant.EPOCH, LATEST),
                        new FieldSpec.Moment(TO, "To", Instant.EPOCH, LATEST),
                        Fields.byDefault(5, Fields.whole(GAP, "Uplink gap", "s", 5, 0xFF))),
                firmware,
                ActionSpec.Risk.NONE,
                ActionSpec.Sign.ANSWER);
    }

    @Override
    public void check(SettingValue parameters) {
        if (!time(parameters, FROM).isBefore(time(parameters, TO))) {
            throw Problem.invalid(ActionSpec.PARAMETERS + "." + FROM, "The start must be before the end.");
        }
    }

    @Override
    public Encoding encode(SettingValue parameters, Occasion occasion) {
        return Encoding.on(
                occasion.firmware(),
                firmware,
                "Polling the log",
                () -> new Downlink("31")
                        .number(time(parameters, FROM).getEpochSecond(), 4)
                        .number(time(parameters, TO).getEpochSecond(), 4)
                        .int8(Fields.integer(parameters, GAP))
                        .payload());
    }

    /** A reply takes several frames, so records of other times belong to an earlier poll. */
    @Override
    public boolean isAnswer(SettingValue parameters, Decoded uplink) {
        List<Finding.Logged> records = uplink.all(Finding.Logged.class);
        return uplink.has(Finding.LogReply.class)
                && (records.isEmpty()
                        || records.stream()
                                .map(Finding.Logged::at)
                                .anyMatch(at ->
                                        !at.isBefore(time(parameters, FROM)) && !at.isAfter(time(parameters, TO))));
    }

    @Override
    public String describe(SettingValue parameters) {
        return "Poll the log from " + time(parameters, FROM) + " to " + time(parameters, TO);
    }

    @Override
    public int capacity() {
        return CAPACITY;
    }

    @Override
    public Action poll(Instant from, Instant to) {
        return spec().validate(SettingValue.EMPTY
                .with(FROM, FieldValue.of(from.toString()))
                .with(TO, FieldValue.of(to.toString())));
    }

    private static Instant time(SettingValue parameters, String field) {
        return parameters.option(field).flatMap(FieldSpec.Moment::parse).orElseThrow();
    }
}
