package dev.setpoint.persistence.sql;

import dev.setpoint.domain.common.Transactions;
import dev.setpoint.persistence.database.Database;
import io.micronaut.transaction.TransactionOperations;
import io.micronaut.transaction.support.TransactionSynchronization;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** Micronaut Data's transactions, made durable before they return. */
@Singleton
final class JdbcTransactions implements Transactions, Activity {

    private final TransactionOperations<Connection> transactions;
    private final Database database;
    private final AtomicLong ended = new AtomicLong();

    JdbcTransactions(TransactionOperations<Connection> transactions, Database database) {
        this.transactions = transactions;
        this.database = database;
    }

    @Override
    public <T> T call(Supplier<T> work) {
        if (isActive()) {
            return transactions.executeWrite(status -> work.get());
        }
        try {
            return database.durably(() -> transactions.executeWrite(status -> work.get()));
        } catch (RuntimeException failure) {
            throw database.availability().explain(failure);
        } finally {
            ended.incrementAndGet();
        }
    }

    @Override
    public long ended() {
        return ended.get();
    }

    /** Runs something when the present transaction has ended, in whichever way. */
    void afterwards(Runnable action) {
        transactions.findTransactionStatus().orElseThrow().registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCompletion(Status status) {
                action.run();
            }
        });
    }

    boolean isActive() {
        return transactions.findTransactionStatus().isPresent();
    }
}
