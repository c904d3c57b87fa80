package org.femadvisor.advisor.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.femadvisor.format.Failures;
import org.femadvisor.format.Refusal;

/** Does a job on many decks in parallel, so that a failure on one costs only that deck's result. */
final class Batch {
    private Batch() {}

    /** {@code failed} gives the result for a deck whose job throws, from the reason. */
    static <T> List<T> map(List<Path> decks, Function<Path, T> job, BiFunction<Path, Refusal, T> failed) {
        // A deck may fail only because its neighbour has filled the heap, so each that fails gets a second turn alone.
        List<Optional<T>> together = decks.size() > 1 ? inParallel(decks, job) : List.of();
        List<T> results = new ArrayList<>();
        for (int i = 0; i < decks.size(); i++) {
            Path deck = decks.get(i);
            Optional<T> done = i < together.size() ? together.get(i) : Optional.empty();
            results.add(done.orElseGet(() -> alone(deck, job, failed)));
        }
        return results;
    }

    private static <T> List<Optional<T>> inParallel(List<Path> decks, Function<Path, T> job) {
        try {
            return decks.parallelStream().map(deck -> attempt(deck, job)).toList();
        } catch (OutOfMemoryError betweenDecks) {
            return List.of();
        }
    }

    private static <T> Optional<T> attempt(Path deck, Function<Path, T> job) {
        try {
            return Optional.of(job.apply(deck));
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            return Optional.empty();
        }
    }

    private static <T> T alone(Path deck, Function<Path, T> job, BiFunction<Path, Refusal, T> failed) {
        try {
            return job.apply(deck);
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            return failed.apply(deck, new Refusal(Failures.describe(e)));
        }
    }
}
