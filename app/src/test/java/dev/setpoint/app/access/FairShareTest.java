package dev.setpoint.app.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Customer;
import dev.setpoint.app.rig.Events;
import dev.setpoint.app.rig.Furnished;
import dev.setpoint.app.rig.OnSharedRig;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FairShareTest extends OnSharedRig {
    /** Twice as many as there are threads to answer everyone. */
    private static final int STALLED = 64;

    @Test
    void aTenantWhoseUploadsStallHoldsUpNoOtherAndRecovers() throws IOException {
        Customer neighbour = rig.newCustomer();
        List<Socket> stalled = new ArrayList<>();
        try {
            for (int count = 0; count < STALLED; count++) {
                stalled.add(stall(customer.api().under("/devices")));
                stalled.add(stall(customer.webhook()));
            }

            for (int counter = 1; counter <= 20; counter++) {
                assertThat(neighbour
                                .webhook()
                                .post("", Events.measurement(Furnished.EUI, counter))
                                .status())
                        .isEqualTo(204);
                assertThat(neighbour.api().get("/devices").status()).isEqualTo(200);
            }
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
        assertThat(customer.api().get("/devices").status()).isEqualTo(200);
        assertThat(customer.webhook()
                        .post("", Events.measurement(Furnished.EUI, 1))
                        .status())
                .isEqualTo(204);
    }

    /** Starts a request, and never sends the rest of its body. */
    private static Socket stall(Client client) throws IOException {
        URI address = URI.create(client.base());
        Socket socket = new Socket(address.getHost(), address.getPort());
        socket.getOutputStream()
                .write("POST %s HTTP/1.1\r\nHost: %s\r\nAuthorization: %s\r\nContent-Length: 1000\r\n\r\n{"
                        .formatted(
                                address.getPath(),
                                address.getAuthority(),
                                client.headers().get("Authorization"))
                        .getBytes(UTF_8));
        return socket;
    }
}
