package dev.setpoint.cellular.tcp;

import dev.setpoint.domain.network.LineEvent;

/** How a command ended, in words for its timeline. */
enum Ending {
    ACCEPTED(LineEvent.Reply.ACCEPTED, ""),
    ANSWERED(LineEvent.Reply.ANSWERED, ""),
    NO_REPLY(LineEvent.Reply.NONE, ""),
    BUSY(LineEvent.Reply.BUSY, "The device does not permit this at present. Try again later."),
    WRONG_PASSWORD_OR_VALUES(
            LineEvent.Reply.REFUSED,
            "The device refused the command: the password or the values are wrong. Edit the device and enter the password that it has, then try again."),
    UNKNOWN_COMMAND(
            LineEvent.Reply.REFUSED, "The device does not know this command. Check its model and its firmware."),
    UNKNOWN_CAUSE(
            LineEvent.Reply.REFUSED,
            "The device refused the command for a cause that Setpoint does not know. Check its firmware."),
    OTHER_MODEL(
            LineEvent.Reply.REFUSED,
            "Nothing was sent, since the device says that it is no GL601. Check the IMEI and the model."),
    NOT_A_COMMAND(
            LineEvent.Reply.REFUSED,
            "Nothing was sent, since these bytes are no GL601 command. Check the device's model.");

    private final LineEvent.Reply reply;
    private final String detail;

    Ending(LineEvent.Reply reply, String detail) {
        this.reply = reply;
        this.detail = detail;
    }

    LineEvent.Reply reply() {
        return reply;
    }

    String detail() {
        return detail;
    }
}
