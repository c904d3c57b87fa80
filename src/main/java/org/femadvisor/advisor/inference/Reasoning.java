package org.femadvisor.advisor.inference;

import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.fem.analysis.Event;
import org.femadvisor.format.Refusal;
import org.jspecify.annotations.Nullable;
import org.kie.api.event.rule.AfterMatchFiredEvent;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.event.rule.DefaultRuleRuntimeEventListener;
import org.kie.api.event.rule.ObjectDeletedEvent;
import org.kie.api.event.rule.ObjectInsertedEvent;
import org.kie.api.runtime.ClassObjectFilter;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.FactHandle;

/** One session of the rules. It records which firing made each conclusion. */
public final class Reasoning implements AutoCloseable {
    /** Rules that fire more often than this, and than the second for each fact that they were given, will never stop. */
    private static final long MOST_FIRINGS = 500_000;

    private static final long FIRINGS_PER_FACT = 50;

    private final KieSession session;
    private final IdentityHashMap<Fact, Firing> origins = new IdentityHashMap<>();
    private @Nullable Firing firing;
    private long given;
    private long firings;

    Reasoning(KieSession session) {
        this.session = session;
        session.addEventListener(new DefaultAgendaEventListener() {
            @Override
            public void beforeMatchFired(BeforeMatchFiredEvent event) {
                // What a rule collects arrives as a list.
                firing = new Firing(
                        event.getMatch().getRule().getName(),
                        event.getMatch().getObjects().stream()
                                .flatMap(matched ->
                                        matched instanceof Collection<?> many ? many.stream() : Stream.of(matched))
                                .filter(Fact.class::isInstance)
                                .map(Fact.class::cast)
                                .toList());
            }

            @Override
            public void afterMatchFired(AfterMatchFiredEvent event) {
                firing = null;
            }
        });
        session.addEventListener(new DefaultRuleRuntimeEventListener() {
            @Override
            public void objectInserted(ObjectInsertedEvent event) {
                if (firing != null && event.getObject() instanceof Fact fact) {
                    origins.put(fact, firing);
                }
            }
        });
    }

    /** Adds facts and draws all conclusions. */
    public void learn(Collection<? extends Fact> facts) {
        try {
            facts.forEach(session::insert);
            given += facts.size();
            int allowed = (int) Math.min(Integer.MAX_VALUE, MOST_FIRINGS + FIRINGS_PER_FACT * given);
            int fired = session.fireAllRules(allowed);
            firings += fired;
            if (fired >= allowed) {
                throw new Refusal("the rules fire without end. Look for a rule that inserts what it matches.");
            }
        } catch (RuntimeException e) {
            if (firing == null) {
                throw e;
            }
            throw new Refusal(
                    "the rule \"" + firing.rule() + "\" failed: " + Objects.requireNonNullElse(e.getCause(), e)
                            + ". Mend it or leave it out.",
                    e);
        }
    }

    /** Adds a solver event and draws all conclusions. */
    public void observe(Event event) {
        session.insert(event);
        learn(List.of());
    }

    /** Takes an event back, with all that was concluded from it. */
    public void forget(Event event) {
        session.delete(session.getFactHandle(event));
        learn(List.of());
        origins.clear();
    }

    /** The facts of a kind that now hold, oldest first. */
    public <T extends Fact> List<T> facts(Class<T> kind) {
        return session.<FactHandle>getFactHandles(new ClassObjectFilter(kind)).stream()
                .sorted(Comparator.comparingLong(FactHandle::getId))
                .map(handle -> kind.cast(handle.getObject()))
                .toList();
    }

    /** Reports each fact of a kind that holds now, and from then on each that is added or taken back. */
    public <T extends Fact> void follow(Class<T> kind, Consumer<T> added, Consumer<T> removed) {
        facts(kind).forEach(added);
        session.addEventListener(new DefaultRuleRuntimeEventListener() {
            @Override
            public void objectInserted(ObjectInsertedEvent event) {
                if (kind.isInstance(event.getObject())) {
                    added.accept(kind.cast(event.getObject()));
                }
            }

            @Override
            public void objectDeleted(ObjectDeletedEvent event) {
                if (kind.isInstance(event.getOldObject())) {
                    removed.accept(kind.cast(event.getOldObject()));
                }
            }
        });
    }

    /** How often rules have fired in this session. */
    public long firings() {
        return firings;
    }

    /** The firing that concluded a fact; none for a measurement. */
    public Optional<Firing> origin(Fact fact) {
        return Optional.ofNullable(origins.get(fact));
    }

    @Override
    public void close() {
        session.dispose();
    }
}
