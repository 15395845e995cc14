package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.action.ActionSpec;
import dev.setpoint.domain.action.ActionSpec.Risk;
import dev.setpoint.domain.action.ActionSpec.Sign;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Encoding;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.driver.Occasion;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;

/** The actions of all families. */
final class Actions {
    static final Downlink STATUS_REQUEST = new Downlink("2601");
    static final Downlink RESET_TO_FACTORY = new Downlink("04FE");
    static final String CLOCK = "setClock";

    /** As the request for the version, it may reach firmware that lacks it. */
    static final ActionCodec REQUEST_STATUS = new Plain(
            new ActionSpec(
                    "requestStatus",
                    "Request status",
                    "Asks for the model, firmware version and band. An LHT65N before 1.4.1 probably does not answer.",
                    List.of(),
                    Versions.ALL,
                    Risk.NONE,
                    Sign.ANSWER),
            at -> STATUS_REQUEST,
            uplink -> uplink.has(Finding.Runs.class) || uplink.has(Finding.OtherModel.class));

    static final ActionCodec READ_ALARM = new Plain(
            new ActionSpec(
                    "readAlarm",
                    "Read the alarm back",
                    "Asks the device to state its alarm.",
                    List.of(),
                    Versions.since(Releases.V1_3_0),
                    Risk.NONE,
                    Sign.ANSWER),
            at -> AlarmCodec.READ_BACK,
            AlarmAnswer::isOne);

    static final ActionCodec SET_CLOCK = setClock(
            Versions.ALL,
            at -> new Downlink("30").number(at.getEpochSecond(), 4).int8(0));

    /** The digits are BCD, so the decimal date is its own hex. */
    static final ActionCodec SET_DATE = setClock(
            Releases.LHT65_UP_TO_1_7,
            at -> new Downlink("A1"
                    + DateTimeFormatter.ofPattern("yyMMddHHmmss", Locale.ROOT).format(at.atOffset(ZoneOffset.UTC))));

    static final ActionCodec SET_COUNTER =
            new CounterAction("A20802", 4, ExtMode.COUNTER, Versions.since(Releases.V1_3_0));
    static final ActionCodec SET_SHORT_COUNTER =
            new CounterAction("A20702", 2, ExtMode.SHORT_COUNTER, Releases.LHT65_1_7_ONLY);

    static final ActionCodec ERASE_LOG = once(
            "eraseLog",
            "Erase the log",
            "Deletes every record on the device. Those that were never received are lost for good.",
            Risk.HAZARDOUS,
            Sign.NONE,
            new Downlink("A301"));
    static final ActionCodec REBOOT = once(
            "reboot",
            "Reboot",
            "The device keeps its settings, and joins again. Setpoint then checks them again.",
            Risk.NOT_REPEATABLE,
            Sign.RESTART,
            new Downlink("04FF"));
    static final ActionCodec FACTORY_RESET = once(
            "factoryReset",
            "Factory reset",
            "Everything but the keys returns to factory settings: alarms stop, and a device that needs its own channels may not join again.",
            Risk.HAZARDOUS,
            Sign.RESTART,
            RESET_TO_FACTORY);

    private Actions() {}

    static ActionCodec pollLog(Versions firmware) {
        return new PollAction(firmware);
    }

    private static ActionCodec setClock(Versions firmware, Function<Instant, Downlink> bytes) {
        return new Plain(
                new ActionSpec(
                        CLOCK,
                        "Set the clock",
                        "Prefer the network's time sync, which also overwrites this. The command carries the time at which the next uplink is due; if it waits longer, the clock is late by that much.",
                        List.of(),
                        firmware,
                        Risk.NONE,
                        Sign.NONE),
                bytes,
                uplink -> false);
    }

    private static ActionCodec once(String name, String label, String advice, Risk risk, Sign sign, Downlink bytes) {
        return new Plain(
                new ActionSpec(name, label, advice, List.of(), Versions.ALL, risk, sign), at -> bytes, uplink -> false);
    }

    /** An action with no parameters, whose bytes depend at most on when they will be delivered. */
    private record Plain(ActionSpec spec, Function<Instant, Downlink> bytes, Predicate<Decoded> answer)
            implements ActionCodec {
        @Override
        public Encoding encode(SettingValue parameters, Occasion occasion) {
            return Encoding.on(
                    occasion.firmware(),
                    spec.firmware(),
                    "This action",
                    () -> bytes.apply(occasion.deliveryAt()).payload());
        }

        @Override
        public boolean isAnswer(SettingValue parameters, Decoded uplink) {
            return answer.test(uplink);
        }
    }
}
