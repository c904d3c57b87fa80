# Classes of real materials, by which rules tell a deck's units. Young's modulus is in Pa and density in kg/m3; largest
# is the cube root, in m, of the greatest solid volume made of it. The ranges are generous, and they and the weights
# (how often a class is analysed) are model-labelled.
metal: {modulus: [3e10, 1.2e12], density: [1500, 23000], largest: 12, weight: 1.0}
soft metal: {modulus: [5e9, 3e10], density: [5000, 12000], largest: 5, weight: 0.2}
concrete or rock: {modulus: [1e9, 1e11], density: [1200, 3500], largest: 1e6, weight: 0.5}
composite or wood: {modulus: [1e9, 6e11], density: [150, 2200], largest: 30, weight: 0.45}
polymer: {modulus: [5e7, 2e10], density: [800, 2400], largest: 10, weight: 0.4}
rubber: {modulus: [1e5, 1e8], density: [800, 2500], largest: 5, weight: 0.3}
soil: {modulus: [5e5, 1e9], density: [1000, 3000], largest: 1e5, weight: 0.2}
foam or honeycomb: {modulus: [5e3, 5e9], density: [5, 900], largest: 5, weight: 0.2}
gel or tissue: {modulus: [1e2, 1e6], density: [800, 1300], largest: 1, weight: 0.1}

# The commonest metals. Their figures are so well known that a modulus and a density from two systems give them away.
steel: {modulus: [1.85e11, 2.2e11], density: [7600, 8100], largest: 12, weight: 1.01}
aluminium: {modulus: [6.7e10, 7.4e10], density: [2640, 2850], largest: 12, weight: 1.01}
titanium: {modulus: [1.02e11, 1.2e11], density: [4400, 4550], largest: 12, weight: 1.01}
copper: {modulus: [1.1e11, 1.3e11], density: [8800, 9000], largest: 12, weight: 1.01}
