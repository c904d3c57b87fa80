package org.femadvisor.format.inp.history;

/**
 * The supports or loads that share one history, so that OP=NEW removes them together. The constants are those for which
 * a dialect has a rule of its own.
 *
 * @param adds whether two of them at one place in one step add up, instead of the second replacing the first
 */
public record LoadKind(String name, boolean adds) {
    public static final LoadKind SUPPORT = replacing("support");
    public static final LoadKind TEMPERATURE = replacing("temperature");
    public static final LoadKind FORCE = adding("concentrated load");
    public static final LoadKind DISTRIBUTED_LOAD = adding("distributed load");
    public static final LoadKind SURFACE_LOAD = DISTRIBUTED_LOAD.onSurfaces();
    public static final LoadKind CONCENTRATED_FLUX = adding("concentrated flux");
    public static final LoadKind DISTRIBUTED_FLUX = adding("distributed flux");
    public static final LoadKind FILM = replacing("film");
    public static final LoadKind RADIATION = replacing("radiation");

    public static LoadKind adding(String name) {
        return new LoadKind(name, true);
    }

    public static LoadKind replacing(String name) {
        return new LoadKind(name, false);
    }

    /** The same kind under Abaqus's keyword for surfaces, which has a history of its own. */
    public LoadKind onSurfaces() {
        return new LoadKind(name + " on a surface", adds);
    }

    /** The comparison that Java generates for a record takes milliseconds to link, which every start would pay. */
    @Override
    public boolean equals(Object other) {
        return other instanceof LoadKind kind && name.equals(kind.name) && adds == kind.adds;
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
