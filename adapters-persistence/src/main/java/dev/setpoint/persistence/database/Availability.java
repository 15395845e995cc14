package dev.setpoint.persistence.database;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.StorageDown;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.h2.api.ErrorCode;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Tells a failure of the database as a whole from that of one statement. After the former, all work is refused at once, instead of each
 * call waiting for its own time-out, until a trial write succeeds.
 */
public final class Availability {
    private static final Logger LOG = LoggerFactory.getLogger(Availability.class);
    private static final Duration BETWEEN_TRIALS = Duration.ofSeconds(1);
    private static final String UNREACHABLE = "The database does not answer.";
    private static final String HELD_UP = "Another change is holding this one up.";
    private static final String BUSY = "The database is too busy.";
    private static final String UNWRITABLE = "The database cannot be written to. Its disk may be full.";

    /** Brings the database back into use, or throws. */
    interface Trial {
        void run() throws SQLException;
    }

    private final Trial trial;
    private volatile @Nullable String trouble;
    private volatile boolean closed;

    Availability(Trial trial) {
        this.trial = trial;
    }

    public Optional<String> trouble() {
        return Optional.ofNullable(trouble);
    }

    /** Returns what to throw in place of a failure: itself, unless the database is to blame. */
    public RuntimeException explain(RuntimeException failure) {
        if (failure instanceof Problem || failure instanceof StorageDown) {
            return failure;
        }
        return outageBehind(failure)
                .or(() -> isLockTimeOut(failure) ? Optional.of(warned(HELD_UP, failure)) : Optional.empty())
                .<RuntimeException>map(StorageDown::new)
                .orElse(failure);
    }

    void require() {
        String known = trouble;
        if (known != null) {
            throw new StorageDown(known);
        }
    }

    /** Returns the trouble that a failure shows, or that is known already. */
    private Optional<String> outageBehind(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String shown = troubleShownBy(cause);
            if (shown != null) {
                begin(shown, cause);
                return Optional.of(shown);
            }
        }
        return trouble();
    }

    StorageDown noConnection(Throwable timeOut) {
        return new StorageDown(outageBehind(timeOut).orElseGet(() -> warned(BUSY, timeOut)));
    }

    /** Each comes after a wait of seconds, so these cannot flood the log. */
    private static String warned(String reason, Throwable timeOut) {
        LOG.warn("{} The cause: {}", reason, timeOut.getClass().getSimpleName());
        return reason;
    }

    StorageDown unwritable(Throwable cause) {
        begin(UNWRITABLE, cause);
        return new StorageDown(UNWRITABLE);
    }

    /** Waits for a trial under way, which must not open the database again behind the caller. */
    void close() {
        closed = true;
        synchronized (trial) {
            trouble = null;
        }
    }

    /** No outage, but neither is it the fault of one event, and trying a batch in halves would wait again for each. */
    private static boolean isLockTimeOut(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof SQLException sql
                        && ("55P03".equals(sql.getSQLState()) || sql.getErrorCode() == ErrorCode.LOCK_TIMEOUT_1));
    }

    private static @Nullable String troubleShownBy(Throwable cause) {
        if (cause instanceof MVStoreException store) {
            return store.getErrorCode() == DataUtils.ERROR_WRITING_FAILED
                            || store.getErrorCode() == DataUtils.ERROR_CLOSED
                    ? UNWRITABLE
                    : null;
        }
        if (!(cause instanceof SQLException sql) || sql.getSQLState() == null) {
            return null;
        }
        // The disk is full, or the server has become a read-only standby.
        if (sql.getSQLState().matches("53100|25006")
                || sql.getErrorCode() == ErrorCode.DATABASE_IS_CLOSED
                || sql.getErrorCode() == ErrorCode.DATABASE_CALLED_AT_SHUTDOWN) {
            return UNWRITABLE;
        }
        // The connection failed, or the server is stopping or starting.
        return sql.getSQLState().matches("08...|57P0[123]") ? UNREACHABLE : null;
    }

    private synchronized void begin(String shown, Throwable cause) {
        if (trouble == null && !closed) {
            trouble = shown;
            LOG.error("{} Nothing is accepted until it is back. The cause: {}", shown, cause.getMessage());
            Thread thread = new Thread(this::recover, "database-recovery");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void recover() {
        do {
            LockSupport.parkNanos(BETWEEN_TRIALS.toNanos());
        } while (!closed && !passesTrial());
    }

    private boolean passesTrial() {
        synchronized (trial) {
            try {
                if (!closed) {
                    trial.run();
                    trouble = null;
                    LOG.info("The database is back");
                }
                return true;
            } catch (SQLException | RuntimeException e) {
                LOG.debug("The database is not back yet", e);
                return false;
            }
        }
    }
}
