package dev.setpoint.domain.common;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.tenant.Quotas;
import dev.setpoint.domain.tenant.Retention;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EditionTest {
    @Test
    void theOrderOfASetAndTheScaleOfANumberAreNoChange() {
        assertThat(Edition.of(new LinkedHashSet<>(List.of("a", "b"))))
                .isEqualTo(Edition.of(new LinkedHashSet<>(List.of("b", "a"))));
        assertThat(Edition.of(new BigDecimal("8.50"))).isEqualTo(Edition.of(new BigDecimal("8.5")));
    }

    @Test
    void textThatMovesToAnotherMemberIsAChange() {
        assertThat(Edition.of(Map.of("a", "bc"))).isNotEqualTo(Edition.of(Map.of("ab", "c")));
        assertThat(Edition.of(List.of("a", "b"))).isNotEqualTo(Edition.of(List.of("b", "a")));
        assertThat(Edition.of(new Quotas(5, null, Retention.WITHOUT_END)))
                .isNotEqualTo(Edition.of(new Quotas(null, 5, Retention.WITHOUT_END)));
    }
}
