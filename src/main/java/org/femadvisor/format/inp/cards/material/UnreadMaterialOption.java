package org.femadvisor.format.inp.cards.material;

import org.femadvisor.format.inp.input.CardInput;

/** An option that the model cannot hold. */
public final class UnreadMaterialOption extends MaterialOption {
    private final boolean standsAlone;

    private UnreadMaterialOption(boolean standsAlone) {
        this.standsAlone = standsAlone;
    }

    public static UnreadMaterialOption onlyInMaterials() {
        return new UnreadMaterialOption(false);
    }

    /** For one that may also stand in a step or in a surface interaction. */
    public static UnreadMaterialOption anywhere() {
        return new UnreadMaterialOption(true);
    }

    @Override
    void addTo(MaterialDraft material, CardInput card) {
        card.skip();
    }

    @Override
    boolean standsAlone() {
        return standsAlone;
    }
}
