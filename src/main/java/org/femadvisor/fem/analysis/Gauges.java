package org.femadvisor.fem.analysis;

/**
 * What an increment in time or with contact showed. A figure that does not apply is zero.
 *
 * @param timeError the estimated error of the time integration: for a vibration that of its period, for heat a share of the range of temperatures
 * @param heatChange the largest change of temperature, over the one that the deck allows
 * @param stableStep the limit of explicit integration, as a share of the step
 * @param period that of the motion so far, by Rayleigh's quotient, as a share of the step
 * @param kineticShare the greatest kinetic energy so far, over the greatest work of the internal forces
 * @param imbalance the energy gained since the step began, as a share of the greatest; {@code gain} is this increment's part
 * @param penetration the deepest overclosure, as a share of the faces' size
 * @param contactShare the energy in the overclosures over the strain energy, which is about the error that they cause
 * @param touching how many slave nodes are in contact
 * @param adrift whether some part was loaded and held by nothing in the last iteration
 * @param rate the ratio of the last two residuals
 */
public record Gauges(
        double timeError,
        double heatChange,
        double stableStep,
        double period,
        double kineticShare,
        double imbalance,
        double gain,
        double penetration,
        double contactShare,
        int touching,
        double penalty,
        boolean adrift,
        double rate,
        boolean coupled) {
    public static final Gauges NONE = new Gauges(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, false, 0, false);
}
