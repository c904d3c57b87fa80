package org.femadvisor.advisor.inspection;

/** A measure of an element's shape. Rules know it, and its limit, by its name in lower case. */
enum ShapeMetric {
    SHARPEST_ANGLE(true),
    WIDEST_ANGLE(false),
    ASPECT(false),
    WARP(false),
    JACOBIAN_RATIO(true),
    FLATNESS(true);

    private final boolean lowIsBad;

    ShapeMetric(boolean lowIsBad) {
        this.lowIsBad = lowIsBad;
    }

    boolean lowIsBad() {
        return lowIsBad;
    }

    double of(CellMeasures.Values values) {
        return switch (this) {
            case SHARPEST_ANGLE -> values.sharpestAngle();
            case WIDEST_ANGLE -> values.widestAngle();
            case ASPECT -> values.aspect();
            case WARP -> values.warp();
            case JACOBIAN_RATIO -> values.jacobianRatio();
            case FLATNESS -> values.flatness();
        };
    }
}
