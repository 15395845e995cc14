package dev.setpoint.simulator.lht65n;

import dev.setpoint.simulator.chance.Dice;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The AT commands of the serial port, as if the password had been given. The device's lock guards it. */
final class Console {
    private static final String OK = "OK";
    private static final String NO_SUCH_COMMAND = "AT_ERROR";
    private static final String BAD_VALUE = "AT_PARAM_ERROR";
    private static final String JOIN_EUI = "A840410000000100";
    private static final Pattern WITH_VALUE = Pattern.compile("AT\\+(\\w+)=(.*)");
    private static final HexFormat SPACED_HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    private final String devEui;
    private final Controller controller;
    private final Sensors sensors;

    Console(String devEui, Controller controller, Sensors sensors) {
        this.devEui = devEui;
        this.controller = controller;
        this.sensors = sensors;
    }

    String type(String line) {
        if (line.isBlank()) {
            return "";
        }
        String command = line.strip().toUpperCase(Locale.ROOT);
        Matcher parts = WITH_VALUE.matcher(command);
        if (!parts.matches()) {
            return run(command);
        }
        try {
            return parts.group(2).equals("?") ? query(parts.group(1)) : assign(parts.group(1), parts.group(2));
        } catch (IllegalArgumentException badValue) {
            return BAD_VALUE;
        }
    }

    private String run(String command) {
        return switch (command) {
            case "AT", "AT+DISAT" -> OK;
            case "ATZ" -> after(controller::reboot);
            case "AT+FDR" -> after(controller::factoryReset);
            case "AT+VER" -> query("VER");
            case "AT+CFG" -> printConfiguration();
            case "AT+CLRDTA" -> eraseLog();
            case "AT+SLEEP" -> sleep();
            default -> NO_SUCH_COMMAND;
        };
    }

    private String query(String name) {
        Map<String, String> values = configuration();
        if (hasCounter()) {
            values.put("SETCNT", Long.toString(sensors.count));
        }
        return values.containsKey(name) ? thenOk(List.of(values.get(name))) : NO_SUCH_COMMAND;
    }

    private String assign(String name, String value) {
        return switch (name) {
            case "TIMESTAMP" -> after(() -> controller.clock().set(Instant.ofEpochSecond(uint32(value))));
            case "SETCNT" -> hasCounter() ? after(() -> sensors.count = uint32(value)) : NO_SUCH_COMMAND;
            case "SLEEP" -> new AtArguments(value).onlyFlag() ? sleep() : wake();
            case "PLDTA" -> printLog(new AtArguments(value).exactly(1).within(0, 1, Datalog.CAPACITY));
            default ->
                writerOf(name).map(writer -> after(() -> writer.accept(value))).orElse(NO_SUCH_COMMAND);
        };
    }

    private Optional<Consumer<String>> writerOf(String name) {
        for (AtSettings.Entry entry : AtSettings.of(controller.firmware())) {
            if (entry.name().equals(name)) {
                return Optional.of(
                        value -> controller.store(entry.write().apply(controller.settings(), new AtArguments(value))));
            }
        }
        for (InertSetting setting : InertSetting.values()) {
            if (setting.name().equals(name)) {
                return Optional.of(value -> controller.inertSettings.put(setting, setting.checked(value)));
            }
        }
        return Optional.empty();
    }

    private Map<String, String> configuration() {
        Map<String, String> values = new LinkedHashMap<>();
        values.put("DEUI", SPACED_HEX.formatHex(HexFormat.of().parseHex(devEui)));
        values.put("APPEUI", SPACED_HEX.formatHex(HexFormat.of().parseHex(JOIN_EUI)));
        List.of("APPKEY", "NWKSKEY", "APPSKEY").forEach(name -> values.put(name, madeUpKey(name)));
        values.put("VER", "EU868 v" + controller.firmware());
        for (AtSettings.Entry entry : AtSettings.of(controller.firmware())) {
            values.put(entry.name(), entry.read().apply(controller.settings()));
        }
        for (InertSetting setting : InertSetting.values()) {
            values.put(setting.name(), controller.inertSettings.getOrDefault(setting, setting.factoryValue));
        }
        values.put("TIMESTAMP", Long.toString(controller.clock().now().getEpochSecond()));
        values.put("SLEEP", controller.isAwake() ? "0" : "1");
        return values;
    }

    private String printConfiguration() {
        List<String> lines = new ArrayList<>();
        lines.add("Stop Tx events,Please wait for all configurations to print");
        configuration().forEach((name, value) -> lines.add("AT+" + name + "=" + value));
        lines.add("Start Tx events");
        return thenOk(lines);
    }

    private String printLog(int records) {
        return thenOk(LogLines.newest(controller.uplinks().log(), records));
    }

    private String sleep() {
        controller.halt();
        return eraseLog();
    }

    private String wake() {
        return controller.isAwake() ? OK : after(controller::reboot);
    }

    private String eraseLog() {
        controller.uplinks().eraseLog();
        return thenOk(List.of("Clear all stored sensor data..."));
    }

    private boolean hasCounter() {
        return Ext.COUNTER.existsOn(controller.firmware());
    }

    private String madeUpKey(String name) {
        byte[] key = new byte[16];
        Dice.of(0, name + devEui).nextBytes(key);
        return SPACED_HEX.formatHex(key);
    }

    private static long uint32(String value) {
        return new AtArguments(value).only(0, AtArguments.UINT32_MAX);
    }

    private static String after(Runnable action) {
        action.run();
        return OK;
    }

    private static String thenOk(List<String> lines) {
        return lines.isEmpty() ? OK : String.join("\n", lines) + "\n" + OK;
    }
}
