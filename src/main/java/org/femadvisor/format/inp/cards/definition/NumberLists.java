package org.femadvisor.format.inp.cards.definition;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.stream.IntStream;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;

/** Reads data lines that are one long list of numbers. */
final class NumberLists {
    private static final int NUMBERS_PER_LINE = 8;

    private NumberLists() {}

    /** The numbers of all lines, of which CalculiX reads eight each. */
    static double[] read(CardInput card) {
        DoubleArrayList numbers = new DoubleArrayList();
        for (DataLine line : card.dataLines()) {
            int count = card.calculix() ? Math.min(NUMBERS_PER_LINE, line.size()) : line.size();
            IntStream.range(0, count).forEach(field -> numbers.add(line.number(field, 0)));
            if (count < line.size()) {
                card.convention(line.place(), "eight-numbers", card.name());
            }
        }
        card.passOverData();
        return numbers.toArray();
    }
}
