package dev.setpoint.domain.account;

import dev.setpoint.domain.common.Secret;
import java.time.Instant;

/** A link to hand to a person. It is shown this once. */
public record OneTimeLink(String page, String username, Secret token, Instant expiresAt) {
    public static final String INVITATION_PAGE = "/join";
    public static final String RESET_PAGE = "/reset";

    /** Returns what follows the installation's public address. */
    public String path() {
        return page + "?token=" + token.value();
    }
}
