package dev.setpoint.lorawan.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.network.Broker;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.Test;

class TroubleTest {
    /** Without a look-up, whose answer would depend on the network that the test runs in. */
    @Test
    void namesTheHostThatWasNotFound() {
        Broker broker = new Broker(URI.create("mqtt://broker.example"), "", "#", "");
        Trouble trouble = Trouble.connecting(broker, new ExecutionException(new UnknownHostException()));
        assertThat(trouble.reason()).isEqualTo("The name broker.example was not found. Check the address.");
    }
}
