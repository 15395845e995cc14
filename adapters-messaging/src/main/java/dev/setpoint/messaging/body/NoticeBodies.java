package dev.setpoint.messaging.body;

import dev.setpoint.domain.escalation.Notice;
import dev.setpoint.domain.notice.Destination;

/** Puts a notice into a destination's format. */
public final class NoticeBodies implements Notice.Format {
    private static final int LISTED_IN_MAIL = 100;

    @Override
    public String body(Destination.Kind kind, Notice notice) {
        return switch (kind) {
            case EMAIL -> mail(notice);
            case WEBHOOK -> PlainBody.of(notice).toString();
            case SLACK -> SlackBody.of(notice).toString();
            case TEAMS -> TeamsBody.of(notice).toString();
            case READINGS, DATACAKE -> throw new IllegalArgumentException(kind + " gets no notices");
        };
    }

    private static String mail(Notice notice) {
        return String.join("\n", notice.linesListing(LISTED_IN_MAIL)) + "\n\nOpen in Setpoint: " + notice.link()
                + "\n\n-- \nSent by Setpoint for " + notice.tenant().name() + "\n";
    }
}
