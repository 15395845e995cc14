package dev.setpoint.persistence.sql;

import dev.setpoint.domain.common.Transactions;
import dev.setpoint.persistence.database.Database;
import io.micronaut.transaction.TransactionOperations;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.util.function.Supplier;

/** Micronaut Data's transactions, made durable before they return. */
@Singleton
final class JdbcTransactions implements Transactions {

    private final TransactionOperations<Connection> transactions;
    private final Database database;

    JdbcTransactions(TransactionOperations<Connection> transactions, Database database) {
        this.transactions = transactions;
        this.database = database;
    }

    @Override
    public <T> T call(Supplier<T> work) {
        boolean outermost = !isActive();
        T result = transactions.executeWrite(status -> work.get());
        if (outermost) {
            // Even if it wrote nothing: a repeated event is acknowledged on the strength of another's commit.
            database.awaitDurable();
        }
        return result;
    }

    boolean isActive() {
        return transactions.findTransactionStatus().isPresent();
    }
}
