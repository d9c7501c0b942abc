package dev.naiten.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** The names and bounds of a model's variables, or of its constraints. A model never changes its own copy. */
final class Axis implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String noun;
    private int size;
    private String[] names;
    private double[] lower;
    private double[] upper;

    /** Random tags that let a handle be recognised by every model derived from its own, and by no other. */
    private long[] tags;

    private transient volatile Map<String, Integer> indexByName;

    Axis(String noun) {
        this(noun, new String[0], new double[0], new double[0], new long[0]);
    }

    private Axis(String noun, String[] names, double[] lower, double[] upper, long[] tags) {
        this.noun = noun;
        this.size = names.length;
        this.names = names;
        this.lower = lower;
        this.upper = upper;
        this.tags = tags;
    }

    Axis copy() {
        return new Axis(noun, Arrays.copyOf(names, size), lowerBounds(), upperBounds(), Arrays.copyOf(tags, size));
    }

    int add(String name, double lowerBound, double upperBound) {
        checkNew(name);
        indexByName().put(name, size);
        if (size == names.length) {
            int capacity = 2 * size + 8;
            names = Arrays.copyOf(names, capacity);
            lower = Arrays.copyOf(lower, capacity);
            upper = Arrays.copyOf(upper, capacity);
            tags = Arrays.copyOf(tags, capacity);
        }
        names[size] = name;
        lower[size] = lowerBound;
        upper[size] = upperBound;
        tags[size] = ThreadLocalRandom.current().nextLong();
        return size++;
    }

    void checkNew(String name) {
        if (Objects.requireNonNull(name, "name").isEmpty()) {
            throw new IllegalArgumentException("the name of " + noun + " " + size + " is empty");
        }
        if (has(name)) {
            throw new IllegalArgumentException("there is already a " + noun + " named '" + name + "'");
        }
    }

    void bound(int index, double lowerBound, double upperBound) {
        checkBounds(index, lowerBound, upperBound);
        lower[index] = lowerBound;
        upper[index] = upperBound;
    }

    void boundAll(double[] lowerBounds, double[] upperBounds) {
        checkCount("lower bounds", lowerBounds.length);
        checkCount("upper bounds", upperBounds.length);
        for (int i = 0; i < size; i++) {
            checkBounds(i, lowerBounds[i], upperBounds[i]);
        }
        System.arraycopy(lowerBounds, 0, lower, 0, size);
        System.arraycopy(upperBounds, 0, upper, 0, size);
    }

    private void checkBounds(int index, double lowerBound, double upperBound) {
        if (!(lowerBound < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("the lower bound of " + describe(index) + " cannot be " + lowerBound);
        }
        if (!(upperBound > Double.NEGATIVE_INFINITY)) {
            throw new IllegalArgumentException("the upper bound of " + describe(index) + " cannot be " + upperBound);
        }
    }

    void checkCount(String what, int count) {
        if (count != size) {
            throw new IllegalArgumentException(count + " " + what + " were given for " + size + " " + noun + "s");
        }
    }

    int checkIndex(int index) {
        if (index < 0 || index >= size) {
            throw new IndexOutOfBoundsException("there is no " + noun + " " + index + " among " + size);
        }
        return index;
    }

    int indexOf(String name) {
        Integer index = indexByName().get(name);
        if (index == null) {
            throw new IllegalArgumentException("there is no " + noun + " named '" + name + "'");
        }
        return index;
    }

    /** Returns {@code index} if this axis holds there the very entry that {@code origin} does. */
    int indexOf(Axis origin, int index) {
        if (index >= size || tags[index] != origin.tags[index]) {
            throw new IllegalArgumentException(origin.describe(index) + " belongs to another model");
        }
        return index;
    }

    boolean has(String name) {
        return indexByName().containsKey(name);
    }

    private Map<String, Integer> indexByName() {
        Map<String, Integer> map = indexByName;
        if (map == null) {
            map = new HashMap<>();
            for (int i = 0; i < size; i++) {
                map.put(names[i], i);
            }
            indexByName = map;
        }
        return map;
    }

    String describe(int index) {
        return noun + " '" + names[index] + "'";
    }

    int size() {
        return size;
    }

    String name(int index) {
        return names[checkIndex(index)];
    }

    List<String> names() {
        return Collections.unmodifiableList(Arrays.asList(names).subList(0, size));
    }

    double lower(int index) {
        return lower[checkIndex(index)];
    }

    double upper(int index) {
        return upper[checkIndex(index)];
    }

    double[] lowerBounds() {
        return Arrays.copyOf(lower, size);
    }

    double[] upperBounds() {
        return Arrays.copyOf(upper, size);
    }

    boolean sameAs(Axis that) {
        return Arrays.equals(names, that.names) && Arrays.equals(lower, that.lower) && Arrays.equals(upper, that.upper);
    }
}
