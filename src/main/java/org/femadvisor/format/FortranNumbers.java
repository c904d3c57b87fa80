package org.femadvisor.format;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as Fortran programs, such as both solvers, read and write them. */
public final class FortranNumbers {
    private static final Pattern FORTRAN =
            Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+))(?:[EDQ]([-+]?\\d+)|([-+]\\d+))?");

    private FortranNumbers() {}

    /** A number as Fortran reads it, with D for E or no letter at all before a signed exponent; NaN if it is none. */
    public static double real(String text) {
        if (!text.isEmpty()
                && text.charAt(text.length() - 1) <= '9'
                && text.charAt(0) <= '9'
                && text.indexOf('x') < 0
                && text.indexOf('D') < 0) {
            try {
                return Double.parseDouble(text);
            } catch (NumberFormatException e) {
                return parseFortran(text);
            }
        }
        return parseFortran(text);
    }

    private static double parseFortran(String text) {
        Matcher parts = FORTRAN.matcher(text.toUpperCase(Locale.ROOT).replaceAll("\\s*([-+EDQ])\\s*", "$1"));
        if (!parts.matches()) {
            return Double.NaN;
        }
        String exponent = parts.group(2) != null ? parts.group(2) : parts.group(3);
        return Double.parseDouble(parts.group(1) + (exponent == null ? "" : "E" + exponent));
    }

    /** The text as a whole number from 0 to 2^31 - 1, or -1. */
    public static int whole(String text) {
        long value = text.isEmpty() ? -1 : 0;
        for (int i = text.startsWith("+") && text.length() > 1 ? 1 : 0; i < text.length() && value >= 0; i++) {
            int digit = text.charAt(i) - '0';
            value = digit < 0 || digit > 9 || 10 * value + digit > Integer.MAX_VALUE ? -1 : 10 * value + digit;
        }
        return (int) value;
    }
}
