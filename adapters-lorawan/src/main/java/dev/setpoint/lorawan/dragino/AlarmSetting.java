package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.setting.SettingValue;
import java.util.List;
import java.util.Optional;

/** The alarm in words and on the console, which are the same whether or not a model takes it by downlink. */
interface AlarmSetting extends SettingCodec {
    @Override
    default String describe(SettingValue value) {
        return AlarmWords.of(value);
    }

    @Override
    default List<String> typed(SettingValue value) {
        return AlarmOnConsole.typed(value);
    }

    @Override
    default List<String> consoleNames() {
        return AlarmOnConsole.NAMES;
    }

    @Override
    default Optional<SettingValue> printed(Printout printout) {
        return AlarmOnConsole.printed(printout);
    }
}
