package org.femadvisor.format.inp.dialect;

import java.util.Arrays;
import java.util.List;

/** The supports that Abaqus knows by name. */
public enum NamedSupport {
    ENCASTRE("123456"),
    PINNED("123"),
    XSYMM("156"),
    YSYMM("246"),
    ZSYMM("345"),
    XASYMM("234"),
    YASYMM("135"),
    ZASYMM("126");

    private final String freedoms;

    NamedSupport(String freedoms) {
        this.freedoms = freedoms;
    }

    public static List<String> names() {
        return Arrays.stream(values()).map(NamedSupport::name).toList();
    }

    /** The freedoms that it holds, counted from 0. */
    public int[] directions() {
        return freedoms.chars().map(digit -> digit - '1').toArray();
    }
}
