package dev.naiten.batch;

import dev.naiten.model.Model;
import java.io.IOException;

/**
 * Turns an input of a {@link Batch} into a model, on one of the batch's threads. {@code ModelFiles::read} is a loader
 * of paths, and {@code Supplier::get} one of suppliers.
 *
 * @param <T> the type of the inputs
 */
@FunctionalInterface
public interface Loader<T> {
    /**
     * Reads or builds the model of one input.
     *
     * @throws IOException if the input is bad; an {@link IllegalArgumentException} says the same
     */
    Model load(T input) throws IOException;
}
