# Midside orders of other programs. For each midside position of the deck, order gives the position at which that
# program lists the same edge's node.
- {shape: tet10, program: "Gmsh's own format", order: 5 6 7 8 10 9}
- {shape: hex20, program: "Gmsh's own format", order: 9 12 14 10 17 19 20 18 11 13 15 16}
- {shape: hex20, program: "Nastran and .frd files", order: 9 10 11 12 17 18 19 20 13 14 15 16}
- {shape: wedge15, program: "Nastran and .frd files", order: 7 8 9 13 14 15 10 11 12}
