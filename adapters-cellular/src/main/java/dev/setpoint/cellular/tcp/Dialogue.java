package dev.setpoint.cellular.tcp;

import dev.setpoint.cellular.wire.Command;
import dev.setpoint.cellular.wire.TextReply;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.line.Keyring;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The commands that are outstanding on one line. It matches their replies, and tries their variants in turn. */
final class Dialogue {
    private static final int MAX_OUTSTANDING = 16;
    private static final int SEQUENCES = 0x10000;
    private static final int WRONG_PASSWORD_OR_VALUES = 0;
    private static final int UNKNOWN_COMMAND = 1;
    private static final int NOT_PERMITTED_NOW = 2;

    /** Whether a command may go out now. */
    enum Permission {
        GRANTED,
        OTHER_MODEL,
        LINE_ENDED
    }

    /** What a dialogue needs of its line. */
    interface Partner {
        Permission permission(Command command);

        Keyring keyring();

        void write(Secret command);

        void passwordWorked(Secret password);

        void said(Payload payload, int count);

        void replied(String reference, Ending ending);
    }

    private final Partner partner;
    private final Clock wall;
    private final Duration replyTime;
    private final List<Exchange> outstanding = new ArrayList<>();

    /** It starts anywhere, so that a reply left over from an earlier line is unlikely to match. */
    private int sequence = ThreadLocalRandom.current().nextInt(SEQUENCES);

    private @Nullable Secret workingPassword;
    private @Nullable Command workingForm;

    Dialogue(Partner partner, Clock wall, Duration replyTime) {
        this.partner = partner;
        this.wall = wall;
        this.replyTime = replyTime;
    }

    /** Sends a command at once. The reference is null for one of the line's own. */
    void begin(Command command, @Nullable String reference) {
        if (!isPermitted(command, reference)) {
            return;
        }
        if (outstanding.size() == MAX_OUTSTANDING) {
            end(outstanding.get(0), Ending.NO_REPLY);
        }
        Keyring keyring = partner.keyring();
        List<Exchange.Variant> variants = preferring(workingPassword, keyring.candidates())
                .flatMap(password ->
                        preferring(workingForm, command.forms()).map(form -> new Exchange.Variant(form, password)))
                .toList();
        open(new Exchange(command, reference, keyring, variants));
    }

    void hear(TextReply reply) {
        for (Exchange exchange : outstanding) {
            Exchange.Variant variant = exchange.repliedToBy(reply).orElse(null);
            if (variant != null) {
                switch (reply.kind()) {
                    case ACK -> acknowledged(exchange, variant);
                    case NACK -> refused(exchange, reply);
                    case QRY -> answered(exchange, variant, reply);
                }
                return;
            }
        }
    }

    void tick() {
        for (Exchange exchange : List.copyOf(outstanding)) {
            if (outstanding.contains(exchange) && exchange.isOverdue(wall.instant())) {
                retry(exchange);
            }
        }
    }

    boolean isKeepingHouse() {
        return outstanding.stream().anyMatch(exchange -> exchange.reference().isEmpty());
    }

    /** The end of the line tells the domain all that there is to say of them. */
    void abandon() {
        outstanding.clear();
    }

    private void acknowledged(Exchange exchange, Exchange.Variant variant) {
        if (exchange.command().changesPassword()) {
            outstanding.remove(exchange);
            proveNewPassword(exchange);
        } else if (!exchange.command().query()) {
            worked(exchange, variant);
            end(exchange, Ending.ACCEPTED);
        }
    }

    /** A password cannot be read back, so the proof is an answer to a query that carries it. */
    private void proveNewPassword(Exchange change) {
        Command query = Command.READ_CONFIGURATION;
        String reference = change.reference().orElse(null);
        if (isPermitted(query, reference)) {
            open(new Exchange(
                    query,
                    reference,
                    change.keyring(),
                    List.of(new Exchange.Variant(query, change.keyring().wanted()))));
        }
    }

    private void refused(Exchange exchange, TextReply nack) {
        switch (nack.cause()) {
            case WRONG_PASSWORD_OR_VALUES -> {
                if (exchange.noteRefusal(nack)) {
                    retry(exchange);
                }
            }
            case UNKNOWN_COMMAND -> end(exchange, Ending.UNKNOWN_COMMAND);
            case NOT_PERMITTED_NOW -> end(exchange, Ending.BUSY);
            default -> end(exchange, Ending.UNKNOWN_CAUSE);
        }
    }

    private void answered(Exchange exchange, Exchange.Variant variant, TextReply part) {
        if (!exchange.command().query()) {
            return;
        }
        exchange.gather(part).ifPresent(answer -> {
            if (exchange.command().equals(Command.READ_CONFIGURATION)) {
                workingPassword = variant.password();
                partner.passwordWorked(variant.password());
            } else {
                worked(exchange, variant);
                partner.said(Payload.ofText(answer.text()), part.count());
            }
            end(exchange, Ending.ANSWERED);
        });
    }

    private void worked(Exchange exchange, Exchange.Variant variant) {
        workingPassword = variant.password();
        if (exchange.command().forms().size() > 1) {
            workingForm = variant.form();
        }
        if (!variant.password().equals(exchange.keyring().candidates().get(0))) {
            partner.passwordWorked(variant.password());
        }
    }

    private void retry(Exchange exchange) {
        if (!exchange.hasVariantLeft()) {
            end(exchange, exchange.failure());
        } else if (isPermitted(exchange.command(), exchange.reference().orElse(null))) {
            sendNextVariant(exchange);
        } else {
            outstanding.remove(exchange);
        }
    }

    private boolean isPermitted(Command command, @Nullable String reference) {
        Permission permission = partner.permission(command);
        if (permission == Permission.OTHER_MODEL && reference != null) {
            partner.replied(reference, Ending.OTHER_MODEL);
        }
        return permission == Permission.GRANTED;
    }

    private void open(Exchange exchange) {
        outstanding.add(exchange);
        sendNextVariant(exchange);
    }

    private void sendNextVariant(Exchange exchange) {
        // An answer that is still on its way would show the values from before this command, and be dated after it.
        outstanding.stream()
                .filter(other -> other.command().query()
                        && exchange.command().sets(other.command().word()))
                .toList()
                .forEach(stale -> end(stale, Ending.NO_REPLY));
        sequence = (sequence + 1) % SEQUENCES;
        partner.write(exchange.tryNext(sequence, wall.instant().plus(replyTime)));
    }

    private void end(Exchange exchange, Ending ending) {
        outstanding.remove(exchange);
        exchange.reference().ifPresent(reference -> partner.replied(reference, ending));
    }

    private static <T> Stream<T> preferring(@Nullable T favourite, List<T> all) {
        return all.stream().sorted(Comparator.comparing(one -> !one.equals(favourite)));
    }
}
