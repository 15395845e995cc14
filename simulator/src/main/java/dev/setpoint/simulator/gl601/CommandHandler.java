package dev.setpoint.simulator.gl601;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Obeys commands, and words the replies. */
final class CommandHandler {
    private static final int BAD_PASSWORD_OR_FIELDS = 0;
    private static final int UNKNOWN_WORD = 1;
    private static final int RTO_FIELDS = 5;
    private static final String RTO_CHOSEN_DATA = "0";
    private static final String RTO_DEVICE_INFORMATION = "8";

    private final Memory memory;
    private final Faults faults;
    private final Frames frames;
    private final Reports reports;

    CommandHandler(Memory memory, Faults faults, Frames frames, Reports reports) {
        this.memory = memory;
        this.faults = faults;
        this.frames = frames;
        this.reports = reports;
    }

    Answer fromServer(Command command) {
        Answer answer = obey(command, !faults.ignoresWrites);
        boolean lost = !command.isQuery() && faults.wordsLosingNextReply.remove(command.word());
        return lost ? answer.withoutReplies() : answer;
    }

    /** Always stored and answered, so that a test can cause drift while the server's writes are failing. */
    Answer fromSms(Command command) {
        return obey(command, true);
    }

    private Answer obey(Command command, boolean stores) {
        if (!command.password().equals(memory.configuration.password())) {
            return faults.silentOnWrongPassword ? Answer.SILENCE : refuse(command);
        }
        return command.isQuery() ? query(command) : set(command, stores);
    }

    private Answer query(Command command) {
        return switch (command.word()) {
            case "ITMP" -> readBack(command, memory.internalAlarm.fields());
            case "CFG" -> readBack(command, memory.configuration.readBack());
            case "TMA" -> readBack(command, memory.timeFields());
            case "ETH" -> readBackSlots(command);
            case "RTO" -> refuse(command);
            default -> nack(command, UNKNOWN_WORD);
        };
    }

    private Answer set(Command command, boolean stores) {
        List<String> fields = command.fields();
        return switch (command.word()) {
            case "ITMP" ->
                write(command, stores, memory.internalAlarm.after(fields), alarm -> memory.internalAlarm = alarm);
            case "CFG" ->
                write(command, stores, memory.configuration.after(fields), next -> memory.configuration = next);
            case "ETH" -> write(command, stores, slotAfter(fields), slot -> memory.slots.set(slot.id(), slot));
            case "RTO" ->
                requestedReport(fields)
                        .map(report -> ack(command).followedBy(report))
                        .orElseGet(() -> refuse(command));
            case "TMA" -> refuse(command);
            default -> nack(command, UNKNOWN_WORD);
        };
    }

    private <T> Answer write(Command command, boolean stores, Optional<T> accepted, Consumer<T> store) {
        if (stores) {
            accepted.ifPresent(store);
        }
        return accepted.isPresent() ? ack(command) : refuse(command);
    }

    private Optional<Slot> slotAfter(List<String> fields) {
        return fields.stream()
                .findFirst()
                .filter(Slot.ID)
                .flatMap(id -> memory.slots.get(Integer.parseInt(id)).after(fields));
    }

    private Optional<Report> requestedReport(List<String> fields) {
        if (fields.size() != RTO_FIELDS) {
            return Optional.empty();
        }
        String dataId = fields.get(1);
        return switch (fields.get(0)) {
            case RTO_DEVICE_INFORMATION -> Optional.of(reports.deviceInformation());
            case RTO_CHOSEN_DATA ->
                dataId.matches("\\d{1,3}") ? reports.onRequest(Integer.parseInt(dataId)) : Optional.empty();
            default -> Optional.empty();
        };
    }

    private Answer readBack(Command command, List<String> fields) {
        return command.hasOnlyEmptyFields(1) ? Answer.of(List.of(part(command, 1, 1, fields))) : refuse(command);
    }

    /** The manual prints this query with two empty fields, against its own general form with one. */
    private Answer readBackSlots(Command command) {
        boolean understood =
                command.hasOnlyEmptyFields(1) || (command.hasOnlyEmptyFields(2) && !faults.refusesTwoFieldEthQuery);
        if (!understood) {
            return refuse(command);
        }
        List<String> parts = new ArrayList<>();
        for (Slot slot : memory.slots) {
            parts.add(part(command, Slot.COUNT, slot.id() + 1, slot.fields()));
        }
        if (faults.droppedEthFrame > 0) {
            parts.remove(faults.droppedEthFrame - 1);
        }
        return Answer.of(parts);
    }

    private String part(Command command, int total, int index, List<String> fields) {
        return frames.reply("QRY", command, total + "," + index + "," + String.join(",", fields), reports.localTime());
    }

    private Answer ack(Command command) {
        return Answer.of(List.of(frames.reply("ACK", command, command.subject(), reports.localTime())));
    }

    private Answer refuse(Command command) {
        return nack(command, BAD_PASSWORD_OR_FIELDS);
    }

    private Answer nack(Command command, int cause) {
        return Answer.of(List.of(frames.reply("NACK", command, command.subject() + "," + cause, reports.localTime())));
    }
}
