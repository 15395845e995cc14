package dev.setpoint.app.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.app.settings.Settings;
import dev.setpoint.domain.common.AddressRange;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClientAddressesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''         | 10.0.0.1  | 192.0.2.1                        | 10.0.0.1
            10.0.0.0/8 | 192.0.2.9 | 192.0.2.1                        | 192.0.2.9
            10.0.0.0/8 | 10.0.0.1  | ''                               | 10.0.0.1
            10.0.0.0/8 | 10.0.0.1  | 192.0.2.6, 192.0.2.1             | 192.0.2.1
            10.0.0.0/8 | 10.0.0.1  | 192.0.2.6, 192.0.2.1:443, 10.0.0.2 | 192.0.2.1
            10.0.0.0/8 | 10.0.0.1  | [2001:db8::1]:443                | 2001:db8::1
            10.0.0.0/8 | 10.0.0.1  | 2001:db8::1                      | 2001:db8::1
            10.0.0.0/8 | 10.0.0.1  | 192.0.2.6, localhost             | 10.0.0.1
            """)
    void believesOnlyWhatTrustedProxiesWrote(String proxies, String peer, String forwardedFor, String client) {
        ClientAddresses addresses = new ClientAddresses(Settings.from(Map.of("SETPOINT_TRUSTED_PROXIES", proxies)));

        assertThat(addresses.behind(AddressRange.address(peer).orElseThrow(), List.of(forwardedFor)))
                .isEqualTo(AddressRange.address(client).orElseThrow());
    }
}
