package org.femadvisor.format.inp.cards;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.femadvisor.format.Spelling;
import org.femadvisor.format.inp.cards.constraint.CouplingCard;
import org.femadvisor.format.inp.cards.constraint.DistributingCard;
import org.femadvisor.format.inp.cards.constraint.DistributingCouplingCard;
import org.femadvisor.format.inp.cards.constraint.EquationCard;
import org.femadvisor.format.inp.cards.constraint.KinematicCard;
import org.femadvisor.format.inp.cards.constraint.RigidBodyCard;
import org.femadvisor.format.inp.cards.constraint.TieCard;
import org.femadvisor.format.inp.cards.contact.ContactPairCard;
import org.femadvisor.format.inp.cards.contact.FrictionCard;
import org.femadvisor.format.inp.cards.contact.SurfaceBehaviorCard;
import org.femadvisor.format.inp.cards.contact.SurfaceInteractionCard;
import org.femadvisor.format.inp.cards.deck.EndInstanceCard;
import org.femadvisor.format.inp.cards.deck.EndPartCard;
import org.femadvisor.format.inp.cards.deck.HeadingCard;
import org.femadvisor.format.inp.cards.deck.IncludeCard;
import org.femadvisor.format.inp.cards.deck.InstanceCard;
import org.femadvisor.format.inp.cards.deck.NeutralCard;
import org.femadvisor.format.inp.cards.deck.PartCard;
import org.femadvisor.format.inp.cards.deck.RestartCard;
import org.femadvisor.format.inp.cards.deck.UnreadCard;
import org.femadvisor.format.inp.cards.definition.AmplitudeCard;
import org.femadvisor.format.inp.cards.definition.OrientationCard;
import org.femadvisor.format.inp.cards.definition.PhysicalConstantsCard;
import org.femadvisor.format.inp.cards.definition.TimePointsCard;
import org.femadvisor.format.inp.cards.definition.TransformCard;
import org.femadvisor.format.inp.cards.load.BoundaryCard;
import org.femadvisor.format.inp.cards.load.ConcentratedFluxCard;
import org.femadvisor.format.inp.cards.load.ConcentratedLoadCard;
import org.femadvisor.format.inp.cards.load.DistributedFluxCard;
import org.femadvisor.format.inp.cards.load.DistributedLoadCard;
import org.femadvisor.format.inp.cards.load.FilmCard;
import org.femadvisor.format.inp.cards.load.InitialConditionsCard;
import org.femadvisor.format.inp.cards.load.RadiateCard;
import org.femadvisor.format.inp.cards.load.TemperatureCard;
import org.femadvisor.format.inp.cards.material.ChangeMaterialCard;
import org.femadvisor.format.inp.cards.material.ConductivityCard;
import org.femadvisor.format.inp.cards.material.ConstantsCard;
import org.femadvisor.format.inp.cards.material.DampingCard;
import org.femadvisor.format.inp.cards.material.ElasticCard;
import org.femadvisor.format.inp.cards.material.ExpansionCard;
import org.femadvisor.format.inp.cards.material.HyperelasticCard;
import org.femadvisor.format.inp.cards.material.IneffectiveMaterialOption;
import org.femadvisor.format.inp.cards.material.InelasticHeatFractionCard;
import org.femadvisor.format.inp.cards.material.MaterialCard;
import org.femadvisor.format.inp.cards.material.ModelDampingCard;
import org.femadvisor.format.inp.cards.material.PlasticCard;
import org.femadvisor.format.inp.cards.material.UnreadMaterialOption;
import org.femadvisor.format.inp.cards.mesh.ElementCard;
import org.femadvisor.format.inp.cards.mesh.ElementSetCard;
import org.femadvisor.format.inp.cards.mesh.NodeCard;
import org.femadvisor.format.inp.cards.mesh.NodeSetCard;
import org.femadvisor.format.inp.cards.mesh.NormalCard;
import org.femadvisor.format.inp.cards.mesh.SurfaceCard;
import org.femadvisor.format.inp.cards.output.ContactPrintCard;
import org.femadvisor.format.inp.cards.output.ElementFileCard;
import org.femadvisor.format.inp.cards.output.ElementPrintCard;
import org.femadvisor.format.inp.cards.output.NodePrintCard;
import org.femadvisor.format.inp.cards.output.OutputGroupCard;
import org.femadvisor.format.inp.cards.output.PreprintCard;
import org.femadvisor.format.inp.cards.output.ResultFileCard;
import org.femadvisor.format.inp.cards.output.UnreadOutputCard;
import org.femadvisor.format.inp.cards.section.BeamGeneralSectionCard;
import org.femadvisor.format.inp.cards.section.BeamSectionCard;
import org.femadvisor.format.inp.cards.section.DashpotCard;
import org.femadvisor.format.inp.cards.section.MassCard;
import org.femadvisor.format.inp.cards.section.NodalThicknessCard;
import org.femadvisor.format.inp.cards.section.ShellSectionCard;
import org.femadvisor.format.inp.cards.section.SolidSectionCard;
import org.femadvisor.format.inp.cards.section.SpringCard;
import org.femadvisor.format.inp.cards.section.UnreadPointSectionCard;
import org.femadvisor.format.inp.cards.section.UnreadSectionCard;
import org.femadvisor.format.inp.cards.step.BuckleCard;
import org.femadvisor.format.inp.cards.step.DynamicCard;
import org.femadvisor.format.inp.cards.step.EndStepCard;
import org.femadvisor.format.inp.cards.step.FrequencyCard;
import org.femadvisor.format.inp.cards.step.HeatTransferCard;
import org.femadvisor.format.inp.cards.step.StaticCard;
import org.femadvisor.format.inp.cards.step.StepCard;
import org.femadvisor.format.inp.cards.step.TemperatureDisplacementCard;
import org.femadvisor.format.inp.cards.step.UnreadProcedureCard;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.inp.dialect.Keyword;
import org.femadvisor.format.inp.dialect.Vocabulary;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.history.LoadKind;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.remarks.Role;
import org.femadvisor.format.inp.syntax.Card;
import org.jspecify.annotations.Nullable;

/** Which reader takes which keyword. Readers keep state, so each deck needs a registry of its own. */
public final class CardRegistry {
    private record Entry(String name, CardReader reader) {}

    private final Map<String, Entry> byKeyword = new LinkedHashMap<>();
    private final Map<String, CardReader> inCalculix = new HashMap<>();
    private final Map<Role, CardReader> byRole = new EnumMap<>(Role.class);
    private final CardReader unread = new UnreadCard(Phase.LEFTOVERS);

    public CardRegistry() {
        addDeckStructure();
        addMesh();
        addMaterials();
        addSections();
        addConstraints();
        addSteps();
        addLoads();
        addOutput();
        addFallbacks();
    }

    private void addDeckStructure() {
        add(new HeadingCard(), "HEADING");
        add(new IncludeCard(), "INCLUDE");
        add(new RestartCard(), "RESTART");
        add(new PartCard(), "PART");
        add(new EndPartCard(), "END PART", "ASSEMBLY");
        add(new InstanceCard(), "INSTANCE");
        add(new EndInstanceCard(), "END INSTANCE", "END ASSEMBLY");
    }

    private void addMesh() {
        add(new NodeCard(), "NODE");
        add(new ElementCard(), "ELEMENT");
        add(new NodeSetCard(), "NSET");
        add(new ElementSetCard(), "ELSET");
        add(new NormalCard(), "NORMAL");
        add(new SurfaceCard(), "SURFACE");
        add(new OrientationCard(), "ORIENTATION");
        add(new TransformCard(), "TRANSFORM");
    }

    private void addMaterials() {
        add(new PhysicalConstantsCard(), "PHYSICAL CONSTANTS");
        add(new MaterialCard(), "MATERIAL");
        add(new ElasticCard(), "ELASTIC");
        add(new HyperelasticCard(), "HYPERELASTIC");
        add(new PlasticCard(), "PLASTIC");
        add(new ExpansionCard(), "EXPANSION");
        add(new ConductivityCard(), "CONDUCTIVITY");
        add(ConstantsCard.density(), "DENSITY");
        add(ConstantsCard.specificHeat(), "SPECIFIC HEAT");
        add(new InelasticHeatFractionCard(), "INELASTIC HEAT FRACTION");
        add(new DampingCard(), "DAMPING");
        inCalculix.put("DAMPING", new ModelDampingCard());
        add(new IneffectiveMaterialOption("it only acts in a transient, and run refuses it there"), "LATENT HEAT");
        add(
                new IneffectiveMaterialOption("no step that run solves needs it"),
                "ELECTRICAL CONDUCTIVITY",
                "MAGNETIC PERMEABILITY");
        add(new ChangeMaterialCard(), "CHANGE MATERIAL");
        add(
                UnreadMaterialOption.anywhere(),
                "CHANGE PLASTIC",
                "DAMAGE INITIATION",
                "DAMAGE EVOLUTION",
                "DAMAGE STABILIZATION");
    }

    private void addSections() {
        add(new SolidSectionCard(), "SOLID SECTION");
        add(new ShellSectionCard(), "SHELL SECTION", "MEMBRANE SECTION");
        add(new NodalThicknessCard(), "NODAL THICKNESS");
        add(new BeamSectionCard(), "BEAM SECTION");
        add(new BeamGeneralSectionCard(), "BEAM GENERAL SECTION");
        add(new SpringCard(), "SPRING");
        add(new DashpotCard(), "DASHPOT");
        add(new MassCard(), "MASS");
        add(new UnreadPointSectionCard(), "ROTARY INERTIA", "HEATCAP");
        // These name elements without giving them a section.
        add(new UnreadCard(Phase.SECTIONS), "NONSTRUCTURAL MASS", "MASS ADJUST");
    }

    private void addConstraints() {
        add(new TieCard(), "TIE");
        add(new EquationCard(), "EQUATION");
        add(new RigidBodyCard(), "RIGID BODY");
        add(new DistributingCouplingCard(), "DISTRIBUTING COUPLING");
        add(new CouplingCard(), "COUPLING");
        add(new KinematicCard(), "KINEMATIC");
        add(new DistributingCard(), "DISTRIBUTING");
        add(new ContactPairCard(), "CONTACT PAIR");
        add(new SurfaceInteractionCard(), "SURFACE INTERACTION");
        add(new SurfaceBehaviorCard(), "SURFACE BEHAVIOR");
        add(new FrictionCard(), "FRICTION");
    }

    private void addSteps() {
        add(new StepCard(), "STEP");
        add(new EndStepCard(), "END STEP");
        add(new StaticCard(), "STATIC");
        add(new FrequencyCard(), "FREQUENCY");
        add(new BuckleCard(), "BUCKLE");
        add(new DynamicCard(), "DYNAMIC");
        add(new HeatTransferCard(), "HEAT TRANSFER");
        add(
                new TemperatureDisplacementCard(),
                "COUPLED TEMPERATURE-DISPLACEMENT",
                "UNCOUPLED TEMPERATURE-DISPLACEMENT");
        add(new UnreadProcedureCard(/* conductsHeat= */ true), "DYNAMIC TEMPERATURE-DISPLACEMENT");
    }

    private void addLoads() {
        add(new AmplitudeCard(), "AMPLITUDE");
        add(new InitialConditionsCard(), "INITIAL CONDITIONS");
        add(new BoundaryCard(), "BOUNDARY");
        add(new ConcentratedLoadCard(), "CLOAD");
        add(new DistributedLoadCard(LoadKind.DISTRIBUTED_LOAD), "DLOAD");
        add(new DistributedLoadCard(LoadKind.SURFACE_LOAD), "DSLOAD");
        add(new TemperatureCard(), "TEMPERATURE");
        add(new ConcentratedFluxCard(), "CFLUX");
        add(new DistributedFluxCard(LoadKind.DISTRIBUTED_FLUX), "DFLUX");
        add(new DistributedFluxCard(LoadKind.DISTRIBUTED_FLUX.onSurfaces()), "DSFLUX");
        add(new FilmCard(LoadKind.FILM), "FILM");
        add(new FilmCard(LoadKind.FILM.onSurfaces()), "SFILM");
        add(new RadiateCard(LoadKind.RADIATION), "RADIATE");
        add(new RadiateCard(LoadKind.RADIATION.onSurfaces()), "SRADIATE");
    }

    private void addOutput() {
        add(new TimePointsCard(), "TIME POINTS");
        add(new NodePrintCard(), "NODE PRINT");
        add(new ElementPrintCard(), "EL PRINT");
        add(new ContactPrintCard(), "CONTACT PRINT");
        add(new ResultFileCard(), "NODE FILE", "NODE OUTPUT", "CONTACT FILE", "CONTACT OUTPUT");
        add(new ElementFileCard(), "EL FILE", "ELEMENT OUTPUT");
        add(new OutputGroupCard(), "OUTPUT");
        add(new PreprintCard(), "PREPRINT");
    }

    /** A keyword without a reader of its own still takes its place in its material, section or step. */
    private void addFallbacks() {
        byRole.put(Role.MATERIAL, UnreadMaterialOption.onlyInMaterials());
        byRole.put(Role.SECTION, new UnreadSectionCard());
        byRole.put(Role.PROCEDURE, new UnreadProcedureCard(/* conductsHeat= */ false));
        byRole.put(Role.OUTPUT, new UnreadOutputCard());
        byRole.put(Role.NEUTRAL, new NeutralCard());
    }

    /** Gives a reader some keywords, spelt as in the manuals and without the star. */
    public void add(CardReader reader, String... keywords) {
        for (String keyword : keywords) {
            if (byKeyword.put(Card.canonical(keyword), new Entry(keyword, reader)) != null) {
                throw new IllegalArgumentException("*" + keyword + " has two readers.");
            }
        }
    }

    /** The keywords that have a reader of their own, as they were added. */
    List<String> keywords() {
        return byKeyword.values().stream().map(Entry::name).toList();
    }

    /**
     * What is known of a canonical keyword. One that has a reader and no entry in the knowledge base belongs to both
     * dialects.
     */
    public @Nullable Keyword keyword(String canonical) {
        Keyword listed = Vocabulary.get().keyword(canonical);
        Entry entry = byKeyword.get(canonical);
        if (listed != null || entry == null) {
            return listed;
        }
        return new Keyword("*" + entry.name(), entry.reader().role(), EnumSet.allOf(Dialect.class), null);
    }

    /** The keyword that a misspelt one is meant to be, or null if none is near. */
    public @Nullable Keyword nearestKeyword(String canonical) {
        Set<String> known = new HashSet<>(Vocabulary.get().keywordNames());
        known.addAll(byKeyword.keySet());
        return keyword(Spelling.nearest(canonical, known));
    }

    public CardReader readerOf(CardInput card) {
        CardReader special = card.calculix() ? inCalculix.get(card.id()) : null;
        if (special != null) {
            return special;
        }
        Entry entry = byKeyword.get(card.id());
        return entry != null ? entry.reader() : byRole.getOrDefault(card.role(), unread);
    }
}
