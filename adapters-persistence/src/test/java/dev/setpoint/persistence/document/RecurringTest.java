package dev.setpoint.persistence.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecurringTest {
    private final Recurring<List<String>> lists = new Recurring<>(Codec.TEXT.list());

    @Test
    void readsAndWritesARecurringValueOnce() {
        assertThat(lists.decode("[\"a\"]")).containsExactly("a").isSameAs(lists.decode("[\"a\"]"));
        assertThat(lists.encode(List.of("a"))).isEqualTo("[\"a\"]").isSameAs(lists.encode(List.of("a")));
    }

    @Test
    void keepsNeitherManyValuesNorLongOnes() {
        List<String> first = lists.decode("[\"a\"]");
        IntStream.range(0, Recurring.MOST_KEPT).forEach(number -> lists.decode("[\"" + number + "\"]"));
        String huge = lists.encode(List.of("x".repeat(Recurring.LONGEST_KEPT)));

        assertThat(lists.decode("[\"a\"]")).isEqualTo(first).isNotSameAs(first);
        assertThat(lists.decode(huge)).isNotSameAs(lists.decode(huge));
    }
}
