package dev.setpoint.simulator.gl601;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Reports that wait for a connection. When it is full, the oldest gives way. */
final class Backlog {
    static final int CAPACITY = 1000;

    private final Deque<Report> waiting = new ArrayDeque<>();

    void add(Report report) {
        if (waiting.size() == CAPACITY) {
            waiting.remove();
        }
        waiting.add(report);
    }

    boolean isEmpty() {
        return waiting.isEmpty();
    }

    /** As many of the oldest as fit in a frame. They stay until removed, in case the frame cannot be sent. */
    List<Report> nextFrame() {
        List<Report> frame = new ArrayList<>();
        int room = Frames.ROOM_FOR_RECORDS;
        for (Report report : waiting) {
            room -= report.encode().length;
            if (room < 0) {
                break;
            }
            frame.add(report);
        }
        return frame;
    }

    void removeOldest(int count) {
        for (int i = 0; i < count; i++) {
            waiting.remove();
        }
    }
}
