#!/bin/sh
# Writes a deck for benchmarks: a clamped steel block of NX x NY x NZ bricks with pressure on its top.
# Usage: cube.sh NX [NY NZ] > cube.inp
awk -v nx="$1" -v ny="${2:-$1}" -v nz="${3:-$1}" '
function node(i, j, k) { return 1 + i + (nx + 1) * (j + (ny + 1) * k) }
BEGIN {
  print "*NODE, NSET=ALL"
  for (k = 0; k <= nz; k++) for (j = 0; j <= ny; j++) for (i = 0; i <= nx; i++) print node(i, j, k) ", " i ", " j ", " k
  print "*ELEMENT, TYPE=C3D8, ELSET=BODY"
  for (k = 0; k < nz; k++) for (j = 0; j < ny; j++) for (i = 0; i < nx; i++) {
    line = ++count
    for (top = k; top <= k + 1; top++) line = line ", " node(i, j, top) ", " node(i + 1, j, top) ", " node(i + 1, j + 1, top) ", " node(i, j + 1, top)
    print line
  }
  print "*NSET, NSET=WALL, GENERATE\n1, " node(0, ny, nz) ", " nx + 1
  print "*NSET, NSET=CORNER\n" node(nx, ny, nz)
  print "*ELSET, ELSET=TOP, GENERATE\n" count - nx * ny + 1 ", " count
  print "*MATERIAL, NAME=STEEL\n*ELASTIC\n210000, 0.3\n*SOLID SECTION, ELSET=BODY, MATERIAL=STEEL\n*BOUNDARY\nWALL, 1, 3"
  print "*STEP\n*STATIC\n*DLOAD\nTOP, P2, 1\n*NODE PRINT, NSET=CORNER\nU\n*END STEP"
}'
