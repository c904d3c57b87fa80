package org.femadvisor.advisor.inspection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.MaterialData;
import org.femadvisor.advisor.fact.PlasticCurve;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Spectrum;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.material.law.LinearElastic;
import org.femadvisor.fem.material.law.StrainEnergy;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.model.Table;

/** The figures of the materials in use. */
final class MaterialFacts {
    private MaterialFacts() {}

    static List<Fact> of(Model model, Regions regions) {
        Map<String, Material> materials = new LinkedHashMap<>();
        Map<String, Double> volumes = new HashMap<>();
        for (Regions.Members region : regions.all()) {
            Material material = model.material(region.elements()[0]);
            if (material != null) {
                materials.put(material.name(), material);
                volumes.merge(
                        material.name(),
                        region.type().family() == Family.SOLID
                                ? Arrays.stream(region.elements())
                                        .mapToDouble(element -> model.volume(element))
                                        .sum()
                                : 0,
                        Double::sum);
            }
        }
        List<Fact> facts = new ArrayList<>();
        for (Material material : materials.values()) {
            facts.add(data(material, Math.cbrt(volumes.getOrDefault(material.name(), 0.0))));
            if (material.plasticity() != null) {
                material.plasticity().curves().forEach(curve -> facts.add(curve(material, curve)));
            }
        }
        return facts;
    }

    /**
     * The response of a material to small strains.
     *
     * @param poissons by temperature; one NaN if it is not isotropic
     */
    private record Stiffness(
            String symmetry,
            Place place,
            boolean temperatureDependent,
            double modulus,
            double[] poissons,
            boolean definite,
            double stableStretch) {}

    private static Stiffness stiffness(Material material) {
        if (material.elasticity() != null) {
            return stiffness(material.elasticity());
        }
        if (material.hyperelasticity() != null) {
            return stiffness(material.hyperelasticity(), material.place());
        }
        return new Stiffness("", material.place(), false, 0, new double[] {Double.NaN}, true, Double.NaN);
    }

    private static Stiffness stiffness(Material.Elasticity elastic) {
        Table constants = elastic.constants();
        LinearElastic law = new LinearElastic(elastic);
        boolean definite = Arrays.stream(constants.arguments())
                .allMatch(temperature -> Spectrum.of(law.moduli(temperature)).values()[0] > 0);
        double modulus;
        double[] poissons;
        if (elastic.symmetry() == Material.Symmetry.ISOTROPIC) {
            modulus = constants.rows()[0][0];
            poissons =
                    Arrays.stream(constants.rows()).mapToDouble(row -> row[1]).toArray();
        } else {
            DMatrixRMaj compliance = Dense.inverse(law.moduli(constants.arguments()[0]));
            modulus = IntStream.range(0, 3)
                    .mapToDouble(k -> 1 / compliance.get(k, k))
                    .max()
                    .orElseThrow();
            poissons = new double[] {Double.NaN};
        }
        return new Stiffness(
                Words.id(elastic.symmetry()),
                constants.place(),
                constants.rows().length > 1,
                modulus,
                poissons,
                definite,
                Double.NaN);
    }

    private static Stiffness stiffness(Material.Hyperelasticity rubber, Place place) {
        Table constants = rubber.constants();
        StrainEnergy energy = new StrainEnergy(rubber, constants.arguments()[0]);
        double[] initial = energy.initial(place).constants().rows()[0];
        double modulus = initial[0];
        double poisson = initial[1];
        boolean definite = energy.shearModulus() > 0 && energy.compressibility() >= 0;
        return new Stiffness(
                "hyperelastic",
                constants.place(),
                constants.rows().length > 1,
                modulus,
                new double[] {poisson},
                definite,
                energy.stableStretch());
    }

    private static MaterialData data(Material material, double bulk) {
        Stiffness stiffness = stiffness(material);
        double[] poissons = stiffness.poissons();
        double density =
                material.density() == null ? Double.NaN : material.density().rows()[0][0];
        double expansion = material.expansion() == null
                ? 0
                : Vectors.largest(material.expansion().coefficients().rows()[0]);
        boolean temperatureDependent = stiffness.temperatureDependent()
                || (material.plasticity() != null
                        && material.plasticity().curves().size() > 1);
        return new MaterialData(
                material.name(),
                material.place(),
                stiffness.place(),
                material.options(),
                stiffness.symmetry(),
                stiffness.modulus(),
                poissons[0],
                Arrays.stream(poissons).min().orElseThrow(),
                Arrays.stream(poissons).max().orElseThrow(),
                stiffness.definite(),
                stiffness.stableStretch(),
                density,
                expansion,
                temperatureDependent,
                bulk,
                material.law() != null);
    }

    private static PlasticCurve curve(Material material, Table curve) {
        double[] strains = curve.arguments();
        double peak = 0;
        double drop = 0;
        for (double[] row : curve.rows()) {
            peak = Math.max(peak, row[0]);
            drop = Math.max(drop, peak > 0 ? 1 - row[0] / peak : 0);
        }
        int last = strains.length - 1;
        return new PlasticCurve(
                material.name(),
                curve.place(),
                curve.rows()[0][0],
                strains[0],
                curve.rows()[last][0],
                strains[last],
                IntStream.range(0, last).allMatch(i -> strains[i + 1] > strains[i]),
                drop);
    }
}
