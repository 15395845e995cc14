package dev.setpoint.persistence.sql;

/** Tells those who poll whether this node may have stored anything since they last looked. */
public interface Activity {
    /** Counts the transactions that have ended. */
    long ended();
}
