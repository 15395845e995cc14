package dev.setpoint.domain.notice;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import java.util.List;

/** Takes mail for the installation's mail server, and keeps trying until that has it. */
public interface MailQueue {
    int MAX_RECIPIENTS = 20;

    /** For all the files of one mail. Encoded, they stay below what mail servers commonly take. */
    int MAX_ATTACHED_BYTES = 10 << 20;

    /**
     * Queues a mail within the caller's transaction.
     *
     * @throws Problem of the kind {@code TOO_LARGE}, with nothing stored, past {@link #MAX_ATTACHED_BYTES}
     */
    void enqueue(TenantId tenant, List<String> recipients, String subject, String text, List<Attachment> attachments);

    /** Tells whether the installation has a mail server. Without one, queued mail fails and the log says why. */
    boolean isAvailable();

    /** Returns a bare address without its outer spaces, or refuses it. */
    static String checkedAddress(String field, String text) {
        String address = Text.line(field, text, 254);
        String atom = "[\\w!#$%&'*+/=?^`{|}~-]+";
        String label = "[A-Za-z0-9]+(-+[A-Za-z0-9]+)*";
        if (!address.matches(atom + "(\\." + atom + ")*@" + label + "(\\." + label + ")*")) {
            throw Problem.invalid(
                    field, Text.quoted(address) + " is not an email address. Write it like ana@example.com.");
        }
        return address;
    }
}
