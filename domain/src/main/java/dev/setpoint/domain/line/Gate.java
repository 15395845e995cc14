package dev.setpoint.domain.line;

import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.network.DeviceId;
import java.net.InetAddress;
import java.util.Optional;

/** What a listener needs of the domain. Its calls may block. */
public interface Gate {
    /** Decides on one frame. The protocol proves nothing, so the source address is all that stands for the device. */
    Optional<Caller> admit(DeviceId id, InetAddress source);

    Keyring keyring(Caller caller);

    /** Takes the password of a command that the device obeyed or answered, if it was not the first candidate. */
    void passwordWorked(Caller caller, Secret password);

    /** Makes a line available for commands. Do this before its first event is applied. */
    void plug(Line line);

    void unplug(Line line);
}
