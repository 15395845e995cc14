package dev.setpoint.cellular.gl601;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;

import dev.setpoint.cellular.wire.Answer;
import dev.setpoint.cellular.wire.BinaryFrames;
import dev.setpoint.cellular.wire.Frame;
import dev.setpoint.cellular.wire.Framer;
import dev.setpoint.cellular.wire.Heartbeat;
import dev.setpoint.cellular.wire.Origin;
import dev.setpoint.cellular.wire.Report;
import dev.setpoint.cellular.wire.TextReply;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.driver.Reception;
import dev.setpoint.domain.setting.Evidence;
import java.util.List;
import java.util.Optional;

/** Tells what kind of message a payload is, and has it decoded. */
final class Uplinks {
    private Uplinks() {}

    static Decoded decode(Payload uplink, Reception reception) {
        List<Frame> frames = frames(uplink);
        if (frames.isEmpty()) {
            return Decoded.unreadable("Not a GL601 frame, or a damaged one");
        }
        Optional<Finding.OtherModel> other = frames.stream()
                .flatMap(frame -> otherModel(frame.origin()).stream())
                .findFirst();
        if (other.isPresent()) {
            return new Decoded(true, "From another model: " + other.get().name(), false, List.of(other.get()));
        }
        Frame first = frames.get(0);
        if (first instanceof Report report) {
            return new ReportDecoder(report, reception).decode();
        }
        if (first instanceof Heartbeat heartbeat) {
            return heartbeat(heartbeat, reception);
        }
        return replies(frames.stream().map(TextReply.class::cast).toList(), reception);
    }

    /** Returns one binary frame, or text replies, or nothing if any of the payload is neither. */
    static List<Frame> frames(Payload uplink) {
        byte[] bytes = uplink.bytes();
        Optional<Frame> binary = BinaryFrames.parse(bytes);
        if (binary.isPresent()) {
            return List.of(binary.get());
        }
        List<Frame> replies = new Framer()
                .feed(bytes).stream().filter(TextReply.class::isInstance).toList();
        String read = replies.stream().map(reply -> ((TextReply) reply).text()).collect(joining());
        return read.equals(new String(bytes, US_ASCII).replaceAll("[\r\n]", "")) ? replies : List.of();
    }

    static Optional<Finding.OtherModel> otherModel(Origin origin) {
        return origin.isGl601()
                ? Optional.empty()
                : Optional.of(new Finding.OtherModel("@Track type " + origin.deviceType()));
    }

    private static Decoded heartbeat(Heartbeat heartbeat, Reception reception) {
        ClockOffset held = ClockOffset.held(reception);
        List<Finding> findings = held
                .shownBy(heartbeat.generated(), reception.at())
                .filter(shown -> !shown.equals(held) || !reception.held().containsKey(ClockOffset.KEY))
                .<Finding>map(shown -> shown.asFinding(Evidence.OBSERVED))
                .stream()
                .toList();
        return new Decoded(true, "Heartbeat", false, findings);
    }

    private static Decoded replies(List<TextReply> replies, Reception reception) {
        TextReply first = replies.get(0);
        if (replies.size() == 1 && first.kind() != TextReply.Kind.QRY) {
            return new Decoded(
                    true,
                    first.word() + (first.kind() == TextReply.Kind.ACK ? " accepted" : " refused"),
                    false,
                    List.of());
        }
        return Answer.of(replies)
                .map(answer -> AnswerDecoder.decode(answer, reception))
                .orElseGet(() -> Decoded.unreadable("Replies that are not one answer"));
    }
}
