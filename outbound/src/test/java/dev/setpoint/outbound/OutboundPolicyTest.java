package dev.setpoint.outbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Addresses here are only compared; nothing is looked up or called. */
class OutboundPolicyTest {
    private static final OutboundPolicy DEFAULT = OutboundPolicy.parse("");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0.0.0",
                "10.255.255.255",
                "100.64.0.0",
                "100.127.255.255",
                "127.8.9.1",
                "169.254.0.7",
                "172.16.0.0",
                "172.31.255.255",
                "192.168.1.1",
                "224.0.0.1",
                "255.255.255.255",
                "::",
                "::1",
                "fe80::1",
                "fec0::1",
                "fc00::1",
                "fdff::1",
                "ff02::1",
                "::ffff:10.0.0.1",
                "::10.0.0.1",
                "64:ff9b::10.0.0.1",
                "2002:7f00:1::",
                "2001::1"
            })
    void refusesWhatIsNotPublic(String address) throws IOException {
        assertThat(DEFAULT.permits("tts.example", InetAddress.getByName(address)))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "203.0.113.7",
                "11.0.0.0",
                "100.63.255.255",
                "100.128.0.0",
                "172.15.255.255",
                "172.32.0.0",
                "2001:db8::1",
                "64:ff9b::203.0.113.7"
            })
    void permitsPublicAddresses(String address) throws IOException {
        assertThat(DEFAULT.permits("tts.example", InetAddress.getByName(address)))
                .isTrue();
    }

    @Test
    void judgesAMappedAddressAsTheIpv4AddressInIt() throws IOException {
        InetAddress mapped =
                Inet6Address.getByAddress(null, HexFormat.of().parseHex("00000000000000000000ffff0a000001"), 0);

        assertThat(DEFAULT.permits("tts.example", mapped)).isFalse();
        assertThat(OutboundPolicy.parse("10.0.0.1").permits("tts.example", mapped))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "tts.internal, 10.9.9.9, true",
        "TTS.Internal., 10.9.9.9, true",
        "other.tts.internal, 10.9.9.9, false",
        "any, 10.1.255.255, true",
        "any, 10.2.0.0, false",
        "any, 192.168.0.5, true",
        "any, 192.168.0.6, false",
        "any, fd00:1::9, true",
        "any, fd00:2::9, false",
        "any, ::1, true",
        "any, 127.0.0.1, false"
    })
    void permitsExactlyWhatIsListed(String host, String address, boolean permitted) throws IOException {
        OutboundPolicy policy = OutboundPolicy.parse(" Tts.internal, 10.1.0.0/16 ,192.168.0.5,fd00:1::/32,[::1],");

        assertThat(policy.permits(host, InetAddress.getByName(address))).isEqualTo(permitted);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "10.0.0.0/33",
                "10.0.0",
                "10.0.0.256",
                "010.0.0.1",
                "10.0.0.0/",
                "fd00::/129",
                "fd00:::1",
                "tts.internal:8885",
                "http://tts.internal",
                "*.internal",
                "tts/8",
                "a b"
            })
    void namesABadEntry(String entry) {
        assertThatThrownBy(() -> OutboundPolicy.parse("localhost," + entry))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith("SETPOINT_OUTBOUND_ALLOW: \"" + entry + "\" is not");
    }
}
