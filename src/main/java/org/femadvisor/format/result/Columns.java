package org.femadvisor.format.result;

import java.util.stream.IntStream;

/** Numbers in Fortran's fixed columns. Large models write millions, which rules out {@code String.format}. */
final class Columns {
    private static final int LEAST = 308;
    private static final double[] POWERS = IntStream.rangeClosed(-LEAST, 120)
            .mapToDouble(power -> Math.pow(10, power))
            .toArray();

    private Columns() {}

    static StringBuilder whole(StringBuilder line, long value, int width) {
        return right(line, Long.toString(value), width);
    }

    private static StringBuilder right(StringBuilder line, CharSequence text, int width) {
        for (int i = text.length(); i < width; i++) {
            line.append(' ');
        }
        return line.append(text);
    }

    /** As {@code -1.234560E+02}. */
    static StringBuilder scientific(StringBuilder line, double value, int width, int decimals) {
        return right(line, format(value, decimals, 1), width);
    }

    /** As {@code 0.1234560E+03}, the form of CalculiX's times and eigenvalues. */
    static String fraction(double value, int width) {
        return right(new StringBuilder(), format(value, 7, 0), width).toString();
    }

    private static CharSequence format(double value, int decimals, int leading) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        double size = Math.abs(value) < 1e-98 ? 0 : Math.abs(value);
        int digits = decimals + leading;
        int exponent = size == 0 ? leading - 1 : (int) Math.floor(Math.log10(size));
        String mantissa = size == 0
                ? "0".repeat(digits)
                : Long.toString(Math.round(size * POWERS[LEAST + Math.max(-LEAST, digits - 1 - exponent)]));
        exponent += mantissa.length() - digits + 1 - leading;
        StringBuilder text = new StringBuilder(16)
                .append(value < 0 && size > 0 ? "-" : "")
                .append(leading == 0 ? '0' : mantissa.charAt(0))
                .append('.');
        text.append((mantissa + '0'), leading, digits);
        return text.append(exponent < 0 ? "E-" : "E+")
                .append(Math.abs(exponent) < 10 ? "0" : "")
                .append(Math.abs(exponent));
    }
}
