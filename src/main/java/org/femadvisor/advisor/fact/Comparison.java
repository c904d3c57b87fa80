package org.femadvisor.advisor.fact;

/**
 * The answer as the deck gives it beside the answer of an experiment.
 *
 * @param quantity deflection, rotation, stiffness, lowest frequency or buckling factor, or one of the last two "of mode N"
 * @param trial what was changed, in words
 * @param stiffer whether the deck's own model is the stiffer of the two
 */
public record Comparison(
        String id, String subject, String quantity, String trial, double actual, double reference, boolean stiffer)
        implements Fact {
    public double ratio() {
        return actual / reference;
    }

    public double deviation() {
        return Math.abs(ratio() - 1);
    }
    /** As "its deflection is 40% of what it should be". */
    public String effect() {
        return beside("what it should be");
    }

    /** The same, where the reference has another name. */
    public String beside(String reference) {
        return "its " + quantity + " is "
                + (ratio() < 2 ? Words.percent(ratio()) + " of " : Words.digits(ratio(), 2) + " times ")
                + reference;
    }

    public String measurement() {
        String unit = quantity.endsWith("deflection") ? Words.unit("length") : "";
        return trial + " the " + (quantity.equals("stiffness") ? "work of the supports" : quantity) + " is "
                + Words.number(reference) + unit + ", not " + Words.number(actual) + unit;
    }
}
