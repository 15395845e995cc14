package dev.setpoint.messaging.mail;

import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.notice.Receipt;
import jakarta.mail.SendFailedException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;

/** Tells from a mail server's answers who has the mail, who never will, and who may later. */
final class Refusals {
    private static final int PERMANENT = 500;

    private Refusals() {}

    static Receipt of(SendFailedException failure) {
        List<SMTPAddressFailedException> refused = Stream.<Throwable>iterate(
                        failure, Objects::nonNull, Throwable::getCause)
                .filter(SMTPAddressFailedException.class::isInstance)
                .map(SMTPAddressFailedException.class::cast)
                .toList();
        boolean someHaveIt = failure.getValidSentAddresses() != null && failure.getValidSentAddresses().length > 0;
        if (!someHaveIt && failure instanceof SMTPSendFailedException whole) {
            return ofWholeMail(whole);
        }
        if (refused.isEmpty()) {
            return new Receipt.Unavailable("The mail server did not take the mail.");
        }
        String reason = "The mail server refused "
                + refused.stream()
                        .map(one -> one.getAddress().getAddress() + " (" + one.getReturnCode() + ")")
                        .collect(joining(", "))
                + ".";
        List<String> later = refused.stream()
                .filter(one -> one.getReturnCode() < PERMANENT)
                .map(one -> one.getAddress().getAddress())
                .toList();
        if (!later.isEmpty()) {
            return new Receipt.Deferred(reason + (someHaveIt ? " It took the mail for the others." : ""), later);
        }
        return someHaveIt ? new Receipt.Taken(reason) : new Receipt.Refused(reason);
    }

    private static Receipt ofWholeMail(SMTPSendFailedException failure) {
        int code = failure.getReturnCode();
        if (code < 0) {
            return new Receipt.Unavailable("The mail server hung up.");
        }
        if (String.valueOf(failure.getCommand()).startsWith("MAIL")) {
            // Every mail would meet this, until the installation's settings are mended.
            return new Receipt.Unavailable("The mail server refused the sender (" + code
                    + "). Check SETPOINT_SMTP_FROM and SETPOINT_SMTP_USER.");
        }
        String reason = "The mail server refused the mail (" + code + ").";
        return code < PERMANENT ? new Receipt.Unavailable(reason) : new Receipt.Refused(reason);
    }
}
