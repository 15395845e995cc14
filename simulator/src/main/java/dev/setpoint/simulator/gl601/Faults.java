package dev.setpoint.simulator.gl601;

import java.util.HashSet;
import java.util.Set;

/** The ways in which a tracker has been told to misbehave. */
final class Faults {
    final Set<String> wordsLosingNextReply = new HashSet<>();
    boolean ignoresWrites;
    boolean silentOnWrongPassword;
    boolean refusesTwoFieldEthQuery;

    /** Counted from 1, as on the wire, so 0 drops none. */
    int droppedEthFrame;
}
