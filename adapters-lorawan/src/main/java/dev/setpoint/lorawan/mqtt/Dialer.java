package dev.setpoint.lorawan.mqtt;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.network.Broker;
import dev.setpoint.outbound.GuardedResolver;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Makes one attempt to subscribe, at an address that the outbound policy permits at that moment. */
record Dialer(GuardedResolver resolver, Executor threads) {
    /** From looking up the name to the broker's confirming the subscription. */
    private static final Duration DEADLINE = Duration.ofSeconds(10);

    /** Returns once messages flow into the inbox. Closing the inbox hangs up, and is due after a failure too. */
    void dial(Broker broker, @Nullable Secret password, Inbox inbox) throws Trouble {
        long deadline = System.nanoTime() + DEADLINE.toNanos();
        try {
            BrokerRules.check(broker);
        } catch (Problem problem) {
            throw Trouble.misconfigured(problem);
        }
        for (int attempt = 1; ; attempt++) {
            BrokerConnection connection;
            try {
                connection = connect(broker, password, inbox, deadline);
            } catch (ExecutionException | TimeoutException | UnknownHostException | RuntimeException failure) {
                throw Trouble.connecting(broker, failure);
            }
            try {
                await(connection.subscribe(inbox), deadline);
                connection.whenEnded(inbox::end);
                return;
            } catch (ExecutionException | TimeoutException | RuntimeException failure) {
                connection.close();
                // Moquette can hang up on a subscription that follows its welcome too closely.
                if (attempt == 2
                        || !(failure instanceof ExecutionException)
                        || Trouble.isRefusedSubscription(failure)) {
                    throw Trouble.subscribing(broker, failure);
                }
            }
        }
    }

    private BrokerConnection connect(Broker broker, @Nullable Secret password, Inbox inbox, long deadline)
            throws ExecutionException, TimeoutException, UnknownHostException {
        List<InetSocketAddress> addresses = lookUp(broker, deadline);
        for (int next = 0; ; next++) {
            if (inbox.isClosed()) {
                throw new CancellationException();
            }
            BrokerConnection connection = new BrokerConnection(broker, addresses.get(next), threads);
            try {
                Future<?> connected = connection.connect(password);
                inbox.whenClosed(connection::close);
                await(connected, deadline);
                return connection;
            } catch (ExecutionException failure) {
                if (next == addresses.size() - 1 || Trouble.isRefusal(failure) || System.nanoTime() - deadline > 0) {
                    throw failure;
                }
            }
        }
    }

    private List<InetSocketAddress> lookUp(Broker broker, long deadline)
            throws ExecutionException, UnknownHostException {
        String host = broker.url().getHost();
        // A look-up cannot be timed out on the thread that makes it.
        FutureTask<InetAddress[]> lookUp = new FutureTask<>(() -> resolver.resolve(host));
        threads.execute(lookUp);
        InetAddress[] permitted;
        try {
            permitted = await(lookUp, deadline);
        } catch (TimeoutException slow) {
            throw new UnknownHostException(host);
        }
        // Certificates and SNI write a name without its final dot.
        String name = host.replaceFirst("\\.$", "");
        List<InetSocketAddress> addresses = new ArrayList<>();
        for (InetAddress address : permitted) {
            // The socket goes to the checked bytes without another look-up, while TLS verifies the name.
            addresses.add(new InetSocketAddress(InetAddress.getByAddress(name, address.getAddress()), broker.port()));
        }
        return addresses;
    }

    private static <T> T await(Future<T> future, long deadline) throws ExecutionException, TimeoutException {
        try {
            return future.get(deadline - System.nanoTime(), NANOSECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
