package dev.setpoint.simulator.gl601;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The eight fields of CFG. */
record Configuration(List<String> fields) {
    static final Predicate<String> PASSWORD = Layout.matching("[A-Za-z0-9_#-]{8,16}");
    static final Configuration FACTORY = new Configuration(List.of("gl601###", "GL601", "", "", "", "0", "", ""));

    private static final Layout LAYOUT = new Layout(List.of(
            PASSWORD,
            Layout.matching("[A-Za-z0-9-]{4,16}"),
            Layout.RESERVED,
            Layout.RESERVED,
            Layout.RESERVED,
            Layout.SWITCH,
            Layout.RESERVED,
            Layout.RESERVED));

    /** Empty if the tracker would refuse the write. */
    Optional<Configuration> after(List<String> written) {
        return LAYOUT.merge(fields, written).map(Configuration::new);
    }

    Configuration withPassword(String password) {
        List<String> changed = new ArrayList<>(fields);
        changed.set(0, password);
        return new Configuration(List.copyOf(changed));
    }

    /** The fields as a query shows them: the password never leaves the device. */
    List<String> readBack() {
        return withPassword("").fields;
    }

    String password() {
        return fields.get(0);
    }

    String name() {
        return fields.get(1);
    }
}
