package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Explanation;
import dev.setpoint.domain.driver.Finding;
import java.util.List;
import java.util.function.Supplier;

/** An uplink that has been read. Its fields are named only for someone who asks. */
record Read(Decoded decoded, Supplier<List<Explanation.Part>> parts) {
    static Read unreadable(Octets frame, String why) {
        return new Read(Decoded.unreadable(why), () -> Layout.whole(frame, "Unknown", "not read"));
    }

    /** Describes a frame that the device sends apart from its interval. */
    static Read aside(String summary, List<? extends Finding> findings, Supplier<List<Explanation.Part>> parts) {
        return new Read(new Decoded(true, summary, false, List.copyOf(findings)), parts);
    }

    Explanation explanation() {
        return new Explanation(
                decoded.understood(),
                decoded.summary(),
                parts.get(),
                decoded.all(Finding.Warning.class).stream()
                        .map(Finding.Warning::text)
                        .toList());
    }
}
