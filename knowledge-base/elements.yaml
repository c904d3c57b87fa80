# Element types and their traits. A name under both, calculix or abaqus has the row's meaning in that dialect, and a
# final H marks the hybrid form. Names under variants (abaqus) and calculix-variants have the row's geometry with
# further physics or another interpolation: check reads them, and the core solves only those that conduct heat.
- {family: solid, shape: tet4, both: C3D4, abaqus: C3D4H, variants: C3D4T C3D4P C3D4E AC3D4}
- {family: solid, shape: tet10, both: C3D10, abaqus: C3D10H, calculix-variants: C3D10T,
   variants: C3D10T C3D10M C3D10MH C3D10MT C3D10MHT C3D10MP C3D10MPH C3D10I C3D10HS C3D10E AC3D10}
- {family: solid, shape: wedge6, both: C3D6, abaqus: C3D6H, variants: C3D6T C3D6P C3D6E AC3D6 SC6R SC6RT}
- {family: solid, shape: wedge15, both: C3D15, abaqus: C3D15H, variants: C3D15E AC3D15}
- {family: solid, shape: hex8, calculix: C3D8}
- {family: solid, shape: hex8, formulation: selective, abaqus: C3D8 C3D8H, variants: C3D8T C3D8HT C3D8P C3D8PH C3D8PT C3D8E C3D8S C3D8HS AC3D8}
- {family: solid, shape: hex8, formulation: reduced, both: C3D8R, abaqus: C3D8RH, variants: C3D8RT C3D8RHT C3D8RP C3D8RPH AC3D8R EC3D8R}
- {family: solid, shape: hex8, formulation: incompatible, both: C3D8I, abaqus: C3D8IH, variants: SC8R SC8RT CSS8}
- {family: solid, shape: hex20, both: C3D20, abaqus: C3D20H, variants: C3D20T C3D20HT C3D20P C3D20PH C3D20E AC3D20}
- {family: solid, shape: hex20, formulation: reduced, both: C3D20R, abaqus: C3D20RH, variants: C3D20RT C3D20RHT C3D20RP C3D20RPH C3D20RE}
- {family: solid, shape: tet4, calculix-variants: DC3D4, variants: DC3D4 DC3D4E}
- {family: solid, shape: tet10, calculix-variants: DC3D10, variants: DC3D10 DC3D10E}
- {family: solid, shape: wedge6, calculix-variants: DC3D6, variants: DC3D6 DC3D6E}
- {family: solid, shape: wedge15, calculix-variants: DC3D15, variants: DC3D15 DC3D15E}
- {family: solid, shape: hex8, calculix-variants: DC3D8, variants: DC3D8 DC3D8E DC3D8R DCC3D8}
- {family: solid, shape: hex20, calculix-variants: DC3D20, variants: DC3D20 DC3D20E}

- {family: plane-stress, shape: tri3, both: CPS3, variants: CPS3T CPS3E DC2D3 AC2D3}
- {family: plane-stress, shape: tri6, both: CPS6, variants: CPS6M CPS6MT CPS6E DC2D6 AC2D6}
- {family: plane-stress, shape: quad4, both: CPS4, variants: CPS4T CPS4E DC2D4 DCC2D4 AC2D4}
- {family: plane-stress, shape: quad4, formulation: reduced, both: CPS4R, variants: CPS4RT AC2D4R}
- {family: plane-stress, shape: quad4, formulation: incompatible, abaqus: CPS4I}
- {family: plane-stress, shape: quad8, both: CPS8, variants: CPS8T CPS8E DC2D8 AC2D8}
- {family: plane-stress, shape: quad8, formulation: reduced, both: CPS8R, variants: CPS8RT CPS8RE}

- {family: plane-strain, shape: tri3, both: CPE3, abaqus: CPE3H, variants: CPE3T CPE3E CPEG3 CPEG3H}
- {family: plane-strain, shape: tri6, both: CPE6, abaqus: CPE6H, variants: CPE6M CPE6MH CPE6MT CPE6MP CPE6E CPEG6 CPEG6M}
- {family: plane-strain, shape: quad4, calculix: CPE4}
- {family: plane-strain, shape: quad4, formulation: selective, abaqus: CPE4 CPE4H, variants: CPE4T CPE4HT CPE4P CPE4PH CPE4E CPEG4 CPEG4H}
- {family: plane-strain, shape: quad4, formulation: reduced, both: CPE4R, abaqus: CPE4RH, variants: CPE4RT CPE4RP CPEG4R}
- {family: plane-strain, shape: quad4, formulation: incompatible, abaqus: CPE4I CPE4IH, variants: CPEG4I}
- {family: plane-strain, shape: quad8, both: CPE8, abaqus: CPE8H, variants: CPE8T CPE8HT CPE8P CPE8PH CPE8E CPEG8}
- {family: plane-strain, shape: quad8, formulation: reduced, both: CPE8R, abaqus: CPE8RH, variants: CPE8RT CPE8RHT CPE8RP CPE8RE CPEG8R}

- {family: axisymmetric, shape: tri3, both: CAX3, abaqus: CAX3H, variants: CAX3T CAX3E CGAX3 DCAX3 ACAX3}
- {family: axisymmetric, shape: tri6, both: CAX6, abaqus: CAX6H, variants: CAX6M CAX6MH CAX6MT CAX6MP CGAX6 DCAX6 ACAX6}
- {family: axisymmetric, shape: quad4, calculix: CAX4}
- {family: axisymmetric, shape: quad4, formulation: selective, abaqus: CAX4 CAX4H, variants: CAX4T CAX4HT CAX4P CAX4PH CAX4E CGAX4 CGAX4H DCAX4 ACAX4}
- {family: axisymmetric, shape: quad4, formulation: reduced, both: CAX4R, abaqus: CAX4RH, variants: CAX4RT CAX4RP CGAX4R}
- {family: axisymmetric, shape: quad4, formulation: incompatible, abaqus: CAX4I CAX4IH}
- {family: axisymmetric, shape: quad8, both: CAX8, abaqus: CAX8H, variants: CAX8T CAX8HT CAX8P CAX8PH CAX8E CGAX8 DCAX8 ACAX8}
- {family: axisymmetric, shape: quad8, formulation: reduced, both: CAX8R, abaqus: CAX8RH, variants: CAX8RT CAX8RHT CAX8RP CGAX8R}

- {family: truss, shape: line2, both: T3D2, abaqus: T3D2H, variants: T3D2T T3D2E DC1D2}
- {family: truss, shape: line3, both: T3D3, abaqus: T3D3H, variants: T3D3T T3D3E DC1D3}
- {family: plane-truss, shape: line2, both: T2D2, abaqus: T2D2H, variants: T2D2T T2D2E}
- {family: plane-truss, shape: line3, abaqus: T2D3 T2D3H, variants: T2D3T T2D3E}
- {family: axial-spring, nodes: 2, both: SPRINGA}
- {family: spring, nodes: 1, both: SPRING1}
- {family: spring, nodes: 2, both: SPRING2}

- {family: beam, shape: line2, both: B31, calculix: B31R, abaqus: B31H, variants: B31OS PIPE31 PIPE31H FRAME3D ELBOW31}
- {family: beam, shape: line2, formulation: cubic, abaqus: B33 B33H}
- {family: beam, shape: line3, both: B32, calculix: B32R, abaqus: B32H, variants: B32OS PIPE32 PIPE32H ELBOW32}
- {family: plane-beam, shape: line2, both: B21, abaqus: B21H, variants: PIPE21 PIPE21H FRAME2D}
- {family: plane-beam, shape: line2, formulation: cubic, abaqus: B23 B23H}
- {family: plane-beam, shape: line3, abaqus: B22 B22H, variants: PIPE22 PIPE22H}
- {family: shell, shape: tri3, both: S3, abaqus: S3R, variants: STRI3 S3RS S3T S3RT DS3}
- {family: shell, shape: tri6, calculix: S6, abaqus: STRI65, variants: DS6}
- {family: shell, shape: quad4, both: S4, variants: S4T DS4}
- {family: shell, shape: quad4, formulation: reduced, both: S4R, abaqus: S4R5, variants: S4RS S4RSW S4RT}
- {family: shell, shape: quad8, calculix: S8, variants: DS8}
- {family: shell, shape: quad8, formulation: reduced, both: S8R, abaqus: S8R5, variants: S8RT}
- {family: membrane, shape: tri3, both: M3D3, variants: SFM3D3}
- {family: membrane, shape: tri6, both: M3D6, variants: SFM3D6}
- {family: membrane, shape: quad4, both: M3D4 M3D4R, variants: SFM3D4 SFM3D4R}
- {family: membrane, shape: quad8, both: M3D8 M3D8R, variants: SFM3D8 SFM3D8R}

- {family: rigid, shape: tri3, abaqus: R3D3}
- {family: rigid, shape: quad4, abaqus: R3D4}
- {family: rigid, shape: line2, abaqus: R2D2 RAX2 RB2D2 RB3D2}
- {family: passive, nodes: 1, both: MASS DCOUP3D, abaqus: DCOUP2D ROTARYI DASHPOT1 HEATCAP}
- {family: passive, nodes: 2, both: DASHPOTA, abaqus: DASHPOT2}
- {family: other, nodes: 2, both: GAPUNI, abaqus: GAPCYL GAPSPHER GAPUNIT DGAP JOINTC SAX1 MAX1 FP3D2}
- {family: other, nodes: 3, calculix: D, abaqus: SAX2 MAX2}
- {family: other, nodes: 4, both: F3D4, abaqus: COH2D4 COH2D4P COHAX4 GKPS4 GKPE4 GKAX4 CINPE4 CINPS4 CINAX4}
- {family: other, nodes: 5, abaqus: C3D5 C3D5H DC3D5 CINPE5R CINPS5R CINAX5R}
- {family: other, nodes: 6, calculix: F3D6, abaqus: COH3D6 GK3D6}
- {family: other, nodes: 8, calculix: F3D8 F3D8R, abaqus: COH3D8 GK3D8 CIN3D8}
- {family: other, nodes: 9, abaqus: S9R5 M3D9 M3D9R}
- {family: other, calculix: U1 US3, abaqus: CONN3D2 CONN2D2 C3D27 C3D27R C3D27H C3D27RH C3D15V CIN3D12R CIN3D18R}
