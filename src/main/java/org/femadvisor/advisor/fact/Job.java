package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * A job under audit. Any solve on the core is then only a probe.
 *
 * @param state completed, failed, cut-off, running or unconfirmed; stopped for one of our own runs
 * @param reached the share of its last started step
 * @param claimsSuccess whether the solver said that it had finished
 */
public record Job(
        Place place, String solver, String state, int step, double reached, boolean claimsSuccess, boolean hasDeck)
        implements Fact {}
