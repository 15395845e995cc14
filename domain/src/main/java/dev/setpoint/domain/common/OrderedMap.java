package dev.setpoint.domain.common;

import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map in the order of its keys, made for few entries. A record that holds one can be copied without copying
 * the map, which an uplink does dozens of times.
 */
public final class OrderedMap<K extends Comparable<K>, V> extends AbstractMap<K, V> {
    /** Up to so many keys, looking at each is quicker than any cleverness. */
    private static final int FEW = 12;

    /** Keys and values in turn. */
    private final Object[] pairs;

    private OrderedMap(Object[] pairs) {
        this.pairs = pairs;
    }

    /** Returns the same object if it is one already. */
    public static <K extends Comparable<K>, V> OrderedMap<K, V> copyOf(Map<K, V> map) {
        if (map instanceof OrderedMap<K, V> ordered) {
            return ordered;
        }
        OrderedMap<K, V> copy = new OrderedMap<>(new Object[2 * map.size()]);
        int filled = 0;
        for (Entry<K, V> entry : (map.size() > FEW ? new TreeMap<>(map) : map).entrySet()) {
            copy.insert(filled++, entry.getKey(), entry.getValue());
        }
        return copy;
    }

    public OrderedMap<K, V> with(K key, V value) {
        int index = indexOf(key);
        OrderedMap<K, V> changed = new OrderedMap<>(Arrays.copyOf(pairs, pairs.length + (index < 0 ? 2 : 0)));
        if (index < 0) {
            changed.insert(size(), key, value);
        } else {
            changed.pairs[2 * index + 1] = Objects.requireNonNull(value);
        }
        return changed;
    }

    public OrderedMap<K, V> without(K key) {
        int index = indexOf(key);
        if (index < 0) {
            return this;
        }
        Object[] rest = Arrays.copyOf(pairs, pairs.length - 2);
        System.arraycopy(pairs, 2 * index + 2, rest, 2 * index, rest.length - 2 * index);
        return new OrderedMap<>(rest);
    }

    public <W> OrderedMap<K, W> mapValues(BiFunction<K, V, W> change) {
        Object[] changed = pairs.clone();
        for (int index = 0; index < size(); index++) {
            changed[2 * index + 1] = Objects.requireNonNull(change.apply(key(index), value(index)));
        }
        return new OrderedMap<>(changed);
    }

    @Override
    public @Nullable V get(Object key) {
        int index = indexOf(key);
        return index < 0 ? null : value(index);
    }

    @Override
    public boolean containsKey(Object key) {
        return indexOf(key) >= 0;
    }

    @Override
    public int size() {
        return pairs.length / 2;
    }

    @Override
    public void forEach(BiConsumer<? super K, ? super V> visitor) {
        for (int index = 0; index < size(); index++) {
            visitor.accept(key(index), value(index));
        }
    }

    @Override
    public Collection<V> values() {
        return view(this::value);
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Entry<K, V>> iterator() {
                return view(index -> Map.entry(key(index), value(index))).iterator();
            }

            @Override
            public int size() {
                return OrderedMap.this.size();
            }
        };
    }

    private <T> List<T> view(IntFunction<T> element) {
        return new View<>(size(), element);
    }

    /** Only for a map that is still being made, of which so many entries are there. */
    private void insert(int filled, K key, V value) {
        int index = filled;
        while (index > 0 && key(index - 1).compareTo(key) > 0) {
            index--;
        }
        System.arraycopy(pairs, 2 * index, pairs, 2 * index + 2, 2 * (filled - index));
        pairs[2 * index] = Objects.requireNonNull(key);
        pairs[2 * index + 1] = Objects.requireNonNull(value);
    }

    /** Returns a negative number for a key that is absent. */
    @SuppressWarnings("unchecked") // Like any sorted map, it may refuse a key of another type.
    private int indexOf(Object key) {
        if (size() > FEW) {
            return Collections.binarySearch(view(this::key), (K) key);
        }
        for (int index = 0; index < size(); index++) {
            if (pairs[2 * index].equals(key)) {
                return index;
            }
        }
        return -1;
    }

    @SuppressWarnings("unchecked")
    private K key(int index) {
        return (K) pairs[2 * index];
    }

    @SuppressWarnings("unchecked")
    private V value(int index) {
        return (V) pairs[2 * index + 1];
    }

    private static final class View<T> extends AbstractList<T> implements RandomAccess {
        private final int size;
        private final IntFunction<T> element;

        View(int size, IntFunction<T> element) {
            this.size = size;
            this.element = element;
        }

        @Override
        public T get(int index) {
            return element.apply(index);
        }

        @Override
        public int size() {
            return size;
        }
    }
}
