package dev.setpoint.simulator.gl601;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/** The fourteen fields of one ETH slot. */
record Slot(List<String> fields) {
    static final int COUNT = 10;
    static final Predicate<String> ID = Layout.matching("\\d");
    static final Predicate<String> MAC = Layout.matching("\\p{XDigit}{12}");

    private static final int TYPE_FIELD = 1;
    private static final int MAC_FIELD = 2;
    private static final String OFF = "0";
    private static final String EDDYSTONE = "80";

    private static final Layout LAYOUT = new Layout(List.of(
            ID,
            Layout.matching("0|32|33|80"),
            MAC,
            Layout.SWITCH,
            Layout.number(3, -40, 80),
            Layout.number(3, -40, 80),
            Layout.number(5, 0, 30),
            Layout.REPEAT_SECONDS,
            Layout.SWITCH,
            Layout.number(3, 0, 100),
            Layout.number(3, 0, 100),
            Layout.number(5, 0, 30),
            Layout.REPEAT_SECONDS,
            Layout.CHECK_SECONDS));

    /** The manual's table gives a validity of 2 and its examples 5. With 5, a server that trusts the table shows. */
    static Slot factory(int id) {
        return new Slot(
                List.of(Integer.toString(id), OFF, "", "0", "0", "60", "5", "0", "0", "20", "80", "5", "0", "5"));
    }

    /** Empty if the tracker would refuse the write. A slot that is switched off takes no MAC, but keeps its old one. */
    Optional<Slot> after(List<String> written) {
        return LAYOUT.merge(fields, written)
                .map(Slot::new)
                .filter(slot ->
                        slot.temperature().isOrdered() && slot.humidity().isOrdered())
                .filter(slot -> slot.isInUse()
                        ? !slot.mac().isEmpty()
                        : written.get(MAC_FIELD).isEmpty());
    }

    int id() {
        return Integer.parseInt(fields.get(0));
    }

    boolean isInUse() {
        return !fields.get(TYPE_FIELD).equals(OFF);
    }

    boolean measuresHumidity() {
        return !fields.get(TYPE_FIELD).equals(EDDYSTONE);
    }

    /** In upper case, however it was written. */
    String mac() {
        return fields.get(MAC_FIELD).toUpperCase(Locale.ROOT);
    }

    Limits temperature() {
        return Limits.startingAt(3, fields);
    }

    Limits humidity() {
        return Limits.startingAt(8, fields);
    }

    Duration checkInterval() {
        return Limits.seconds(fields.get(13));
    }
}
