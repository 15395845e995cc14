package dev.setpoint.domain.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class OrderedMapTest {

    @Test
    void behavesAsATreeMapThatIsCopiedForEachChange() {
        Random random = new Random(1);
        Map<String, Integer> expected = new TreeMap<>();
        OrderedMap<String, Integer> map = OrderedMap.copyOf(expected);

        for (int step = 0; step < 2000; step++) {
            String key = "key" + random.nextInt(step < 1000 ? 10 : 40);
            OrderedMap<String, Integer> before = map;
            Map<String, Integer> expectedBefore = Map.copyOf(expected);
            switch (random.nextInt(5)) {
                case 0 -> {
                    expected.remove(key);
                    map = map.without(key);
                }
                case 1 -> {
                    expected.replaceAll((name, value) -> value + name.length());
                    map = map.mapValues((name, value) -> value + name.length());
                }
                case 2 -> map = OrderedMap.copyOf(new HashMap<>(expected));
                default -> {
                    expected.put(key, step);
                    map = map.with(key, step);
                }
            }

            assertThat(map)
                    .containsExactlyEntriesOf(expected)
                    .isEqualTo(expected)
                    .hasSameHashCodeAs(expected);
            assertThat(List.copyOf(map.values())).isEqualTo(List.copyOf(expected.values()));
            assertThat(map.get(key)).isEqualTo(expected.get(key));
            assertThat(map.containsKey(key)).isEqualTo(expected.containsKey(key));
            assertThat(before).isEqualTo(expectedBefore);
        }
    }

    @Test
    void cannotBeChangedInPlace() {
        Map<String, Integer> map = OrderedMap.copyOf(Map.of("a", 1));

        for (Runnable change : List.<Runnable>of(
                () -> map.put("b", 2),
                () -> map.remove("a"),
                () -> map.keySet().clear(),
                () -> map.values().remove(1),
                () -> map.replaceAll((key, value) -> 2))) {
            assertThatThrownBy(change::run).isInstanceOf(UnsupportedOperationException.class);
        }
    }
}
