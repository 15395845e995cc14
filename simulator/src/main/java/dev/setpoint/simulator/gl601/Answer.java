package dev.setpoint.simulator.gl601;

import java.util.List;
import java.util.Optional;

/** What a command brings about: text frames for its sender, and perhaps a report for the server after them. */
record Answer(List<String> replies, Optional<Report> report) {
    static final Answer SILENCE = new Answer(List.of(), Optional.empty());

    static Answer of(List<String> replies) {
        return new Answer(replies, Optional.empty());
    }

    Answer followedBy(Report next) {
        return new Answer(replies, Optional.of(next));
    }

    Answer withoutReplies() {
        return new Answer(List.of(), report);
    }
}
