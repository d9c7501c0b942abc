package dev.naiten.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.naiten.Options;
import dev.naiten.Solver;
import dev.naiten.Status;
import dev.naiten.io.ModelReader;
import dev.naiten.model.Model;
import dev.naiten.testing.RandomLps;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BatchTest {
    private static final Batch TWO_JOBS = Batch.create().withJobs(2);

    @Property(seed = "31", tries = 10)
    void eachResultIsThatOfASolveOnItsOwn(
            @ForAll @IntRange(min = 1, max = 5) int jobs, @ForAll @IntRange(max = 30) int count) {
        List<Model> models =
                counting().limit(count).map(seed -> model(seed % 4)).toList();

        List<Outcome<Model>> outcomes =
                Batch.create().withJobs(jobs).solve(models.stream()).toList();

        assertThat(outcomes).extracting(Outcome::input).containsExactlyElementsOf(models);
        for (Outcome<Model> outcome : outcomes) {
            assertThat(outcome.solution().orElseThrow().values())
                    .isEqualTo(Solver.create().solve(outcome.input()).values());
        }
    }

    @Test
    void aSlowFirstInputStillComesFirst() {
        var lastDone = new CompletableFuture<Integer>();

        Stream<Integer> results = TWO_JOBS.map(Stream.of(0, 1, 2), (input, solver) -> {
            if (input == 2) {
                lastDone.complete(0);
            }
            return input == 0 ? lastDone.join() : input;
        });

        assertThat(results).containsExactly(0, 1, 2);
    }

    @Test
    void oneInputsFailureIsKeptToItself() {
        Loader<Integer> loader = input -> switch (input) {
            case 1 -> throw new IOException("unreadable");
            case 2 -> throw new IllegalStateException("a bug");
            case 3 -> throw new OutOfMemoryError();
            case 4 -> null;
            default -> model(input);
        };

        List<Outcome<Integer>> outcomes =
                TWO_JOBS.solve(counting().limit(6), loader).toList();

        assertThat(outcomes)
                .extracting(Outcome::status)
                .containsExactly(
                        Status.OPTIMAL, Status.INVALID_INPUT, Status.ERROR, Status.ERROR, Status.ERROR, Status.OPTIMAL);
        assertThat(outcomes.get(1).message()).isEqualTo("unreadable");
        assertThat(outcomes.get(2).failure()).containsInstanceOf(IllegalStateException.class);
    }

    @Test
    void aModelTooLargeForTheHeapIsNotCalledBadInput() {
        InputStream huge = new ByteArrayInputStream(new byte[0]) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                throw new OutOfMemoryError();
            }
        };

        Outcome<InputStream> outcome = TWO_JOBS.solve(
                        Stream.of(huge), in -> ModelReader.create().read(in, "huge"))
                .toList()
                .get(0);

        assertThat(outcome.status()).isEqualTo(Status.ERROR);
        assertThat(outcome.message()).startsWith("huge: ").contains("-Xmx");
    }

    @Test
    void aLimitHoldsForEachModel() {
        Supplier<Model> supplier = () -> model(1);
        Batch batch = Batch.create(Options.defaults().withPresolve(false).withIterationLimit(2));

        assertThat(batch.solve(List.of(supplier, supplier).iterator(), Supplier::get))
                .hasSize(2)
                .allMatch(outcome -> outcome.status() == Status.ITERATION_LIMIT)
                .allMatch(outcome -> outcome.solution().orElseThrow().iterations() == 2);
    }

    @Test
    void theThreadsAreSharedOutAndALoneModelGetsThemAll() {
        Batch batch = Batch.create(Options.defaults().withThreads(6)).withJobs(3);

        try (Stream<Integer> endless =
                batch.map(counting(), (input, solver) -> solver.options().threads())) {
            assertThat(endless.limit(20)).containsOnly(2);
        }
        assertThat(batch.map(Stream.of(0), (input, solver) -> solver.options().threads()))
                .containsExactly(6);
    }

    @Test
    void resultsBeforeAFailingSourceAreNotLost() {
        List<Integer> received = new ArrayList<>();
        Stream<Integer> source = Stream.of("1", "2", "three").map(Integer::valueOf);

        assertThatThrownBy(() -> TWO_JOBS.map(source, (input, solver) -> input).forEach(received::add))
                .isInstanceOf(NumberFormatException.class);
        assertThat(received).containsExactly(1, 2);
    }

    @Test
    void closingCancelsTheRunningWorkAndClosesTheInputs() throws InterruptedException {
        var started = new CountDownLatch(2);
        var interrupted = new AtomicInteger();
        var inputsClosed = new AtomicBoolean();

        try (Stream<Integer> results =
                TWO_JOBS.map(counting().onClose(() -> inputsClosed.set(true)), (input, solver) -> {
                    if (input > 0) {
                        started.countDown();
                        awaitInterrupt();
                        interrupted.incrementAndGet();
                    }
                    return input;
                })) {
            assertThat(results.findFirst()).contains(0);
            started.await();
        }

        assertThat(interrupted).hasValue(2);
        assertThat(inputsClosed).isTrue();
    }

    @Test
    void interruptingTheConsumerCancelsTheBatch() {
        Thread consumer = Thread.currentThread();
        Stream<Integer> results = TWO_JOBS.map(Stream.of(0), (input, solver) -> {
            consumer.interrupt();
            awaitInterrupt();
            return input;
        });

        assertThatThrownBy(results::toList).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void anEndlessBatchKeepsFewModelsAndTwoDaemonThreads() {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        var taken = new AtomicInteger();
        List<WeakReference<Model>> solved = new ArrayList<>();
        Loader<Integer> loader = seed -> {
            threads.add(Thread.currentThread());
            return RandomLps.optimal(seed, 3, 6).model();
        };

        try (Stream<Outcome<Integer>> outcomes = TWO_JOBS.solve(Stream.generate(taken::getAndIncrement), loader)) {
            for (Iterator<Outcome<Integer>> each = outcomes.iterator(); solved.size() < 1000; ) {
                solved.add(
                        new WeakReference<>(each.next().solution().orElseThrow().model()));
                assertThat(taken.get()).isCloseTo(solved.size(), within(16));
            }
            System.gc();
            assertThat(solved).filteredOn(model -> model.get() != null).hasSizeLessThan(20);
        }

        assertThat(threads).hasSize(2).allMatch(Thread::isDaemon);
    }

    private static Stream<Integer> counting() {
        return Stream.iterate(0, k -> k + 1);
    }

    private static Model model(int seed) {
        return RandomLps.optimal(seed, 15, 30).model();
    }

    private static void awaitInterrupt() {
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
