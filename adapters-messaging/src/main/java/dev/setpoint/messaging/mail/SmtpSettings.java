package dev.setpoint.messaging.mail;

import dev.setpoint.domain.common.Secret;

/**
 * The installation's mail server.
 *
 * @param user empty if the server asks for none
 */
public record SmtpSettings(String host, int port, Security security, String user, Secret password, String from) {
    /** How the connection is protected. Neither kind of TLS falls back to plain text. */
    public enum Security {
        STARTTLS(587),
        TLS(465),
        NONE(25);

        private final int usualPort;

        Security(int usualPort) {
            this.usualPort = usualPort;
        }

        public int usualPort() {
            return usualPort;
        }
    }
}
