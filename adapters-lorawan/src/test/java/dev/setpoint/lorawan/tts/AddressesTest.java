package dev.setpoint.lorawan.tts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.network.Broker;
import dev.setpoint.domain.network.ServerAccess;
import java.net.URI;
import java.util.OptionalInt;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddressesTest extends AdapterFixture {
    @ParameterizedTest
    @CsvSource({
        "https://tts.example, https://tts.example/api/v3",
        "https://tts.example/, https://tts.example/api/v3",
        "https://tts.example/api/v3, https://tts.example/api/v3",
        "http://tts.example:1885/lora/api/v3/, http://tts.example:1885/lora/api/v3",
        "http://api/v3, http://api/v3/api/v3"
    })
    void takesTheAddressWithOrWithoutTheApisPath(URI given, String root) {
        assertThat(Addresses.of(queue(given, "key", "freezer-1"), "/push"))
                .hasToString(root + "/as/applications/cold-chain/devices/freezer-1/down/push");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tts.example",
                "ftp://tts.example",
                "https:opaque",
                "https://tts.example:70000",
                "https://me:pw@tts.example",
                "https://tts.example?a",
                "https://tts.example#a",
                "https://tts.example/console/applications",
                "http://eu1.cloud.thethings.network"
            })
    void refusesAnAddressThatCannotBeRight(URI url) {
        assertThatThrownBy(() -> stack.checkAddress(url, "cold-chain"))
                .isInstanceOfSatisfying(
                        Problem.class, problem -> assertThat(problem.field()).contains("baseUrl"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "Freezer",
                "a--b",
                "-ab",
                "ab-",
                "a/b",
                "..",
                "a%2fb",
                "ab?x",
                "ab\n",
                "app@ttn",
                "a234567890123456789012345678901234567"
            })
    void refusesAnIdThatCouldAlterThePath(String id) {
        assertThatThrownBy(() -> stack.checkAddress(URI.create("https://tts.example"), id))
                .isInstanceOfSatisfying(
                        Problem.class, problem -> assertThat(problem.field()).contains("applicationId"));
        assertThatThrownBy(() -> stack.checkNetworkId(id))
                .isInstanceOfSatisfying(
                        Problem.class, problem -> assertThat(problem.field()).contains("networkId"));
    }

    @ParameterizedTest
    @CsvSource({
        "https://eu1.cloud.thethings.network, 10",
        "https://NAM1.cloud.thethings.network./api/v3, 10",
        "https://acme.eu1.cloud.thethings.industries,",
        "https://eu1.cloud.thethings.network.example,"
    })
    void onlyTheCommunityNetworkHasAFairUseLimit(URI url, Integer limit) {
        assertThat(stack.fairUseLimit(url)).isEqualTo(limit == null ? OptionalInt.empty() : OptionalInt.of(limit));
    }

    @ParameterizedTest
    @CsvSource({
        "https://nam1.cloud.thethings.network, https://eu1.cloud.thethings.network, app@ttn",
        "https://acme.au1.cloud.thethings.industries, https://acme.eu1.cloud.thethings.industries, app@acme",
        "https://tts.example, https://tts.example, app"
    })
    void theRegistryAndTheBrokersUserFollowFromTheCluster(URI cluster, String registry, String user) {
        assertThat(Addresses.onRegistry(new ServerAccess(cluster, "app", new Secret("key")), "/x"))
                .hasToString(registry + "/api/v3/x");
        assertThat(Addresses.broker(cluster, "app"))
                .isEqualTo(new Broker(
                        URI.create("mqtts://" + cluster.getHost() + ":8883"), user, "v3/" + user + "/devices/#", ""));
    }
}
