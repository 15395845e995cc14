package dev.setpoint.app.http;

/** The pools of {@code application.properties} that keep slow work away from the threads of ingest and the API. */
public final class Pools {
    /** Whatever may wait for Keycloak. */
    public static final String KEYCLOAK = "keycloak";
    /** Whatever may hash a password. */
    public static final String PASSWORDS = "passwords";

    private Pools() {}
}
