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
import org.femadvisor.fem.material.LinearElastic;
import org.femadvisor.fem.material.StrainEnergy;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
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

    private static MaterialData data(Material material, double bulk) {
        Material.Elasticity elastic = material.elasticity();
        Material.Hyperelasticity rubber = material.hyperelasticity();
        Table constants = elastic != null ? elastic.constants() : rubber != null ? rubber.constants() : null;
        double modulus = 0;
        double[] poissons = {Double.NaN};
        boolean definite = true;
        double stableStretch = Double.NaN;
        if (elastic != null) {
            LinearElastic law = new LinearElastic(elastic);
            definite = Arrays.stream(elastic.constants().arguments())
                    .allMatch(
                            temperature -> Spectrum.of(law.moduli(temperature)).values()[0] > 0);
            DMatrixRMaj compliance =
                    Dense.inverse(law.moduli(elastic.constants().arguments()[0]));
            boolean isotropic = elastic.symmetry() == Material.Symmetry.ISOTROPIC;
            modulus = isotropic
                    ? elastic.constants().rows()[0][0]
                    : IntStream.range(0, 3)
                            .mapToDouble(k -> 1 / compliance.get(k, k))
                            .max()
                            .orElseThrow();
            poissons = isotropic
                    ? Arrays.stream(elastic.constants().rows())
                            .mapToDouble(row -> row[1])
                            .toArray()
                    : poissons;
        } else if (rubber != null) {
            StrainEnergy energy = new StrainEnergy(rubber, rubber.constants().arguments()[0]);
            double[] initial = energy.initial(material.place()).constants().rows()[0];
            modulus = initial[0];
            poissons = new double[] {initial[1]};
            definite = energy.shearModulus() > 0 && energy.compressibility() >= 0;
            stableStretch = energy.stableStretch();
        }
        Table density = material.density();
        Material.Expansion expansion = material.expansion();
        return new MaterialData(
                material.name(),
                material.place(),
                constants == null ? material.place() : constants.place(),
                material.options(),
                elastic != null ? Words.id(elastic.symmetry()) : rubber != null ? "hyperelastic" : "",
                modulus,
                poissons[0],
                Arrays.stream(poissons).min().orElseThrow(),
                Arrays.stream(poissons).max().orElseThrow(),
                definite,
                stableStretch,
                density == null ? Double.NaN : density.rows()[0][0],
                expansion == null ? 0 : Vectors.largest(expansion.coefficients().rows()[0]),
                (constants != null && constants.rows().length > 1)
                        || (material.plasticity() != null
                                && material.plasticity().curves().size() > 1),
                bulk);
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
