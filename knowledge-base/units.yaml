# Consistent unit systems: the size of their length, mass and time in SI. The weights are model-labelled, and say how
# common each is in structural decks.
mm-t-s:
  {metres: 1e-3, kilograms: 1e3, seconds: 1, weight: 1.0,
   units: {length: mm, force: N, moment: N mm, stress: MPa, density: t/mm3, time: s}}
m-kg-s:
  {metres: 1, kilograms: 1, seconds: 1, weight: 0.99,
   units: {length: m, force: N, moment: N m, stress: Pa, density: kg/m3, time: s}}
inch-psi:
  {metres: 0.0254, kilograms: 175.1268, seconds: 1, weight: 0.6,
   units: {length: in, force: lbf, moment: lbf in, stress: psi, density: lbf s2/in4, time: s}}
mm-kg-ms:
  {metres: 1e-3, kilograms: 1, seconds: 1e-3, weight: 0.4,
   units: {length: mm, force: kN, moment: kN mm, stress: GPa, density: kg/mm3, time: ms}}
mm-g-ms:
  {metres: 1e-3, kilograms: 1e-3, seconds: 1e-3, weight: 0.3,
   units: {length: mm, force: N, moment: N mm, stress: MPa, density: g/mm3, time: ms}}
mm-kg-s:
  {metres: 1e-3, kilograms: 1, seconds: 1, weight: 0.35,
   units: {length: mm, force: mN, moment: mN mm, stress: kPa, density: kg/mm3, time: s}}
m-t-s:
  {metres: 1, kilograms: 1e3, seconds: 1, weight: 0.25,
   units: {length: m, force: kN, moment: kN m, stress: kPa, density: t/m3, time: s}}
cm-g-s:
  {metres: 1e-2, kilograms: 1e-3, seconds: 1, weight: 0.2,
   units: {length: cm, force: dyn, moment: dyn cm, stress: Ba, density: g/cm3, time: s}}
foot-slug-s:
  {metres: 0.3048, kilograms: 14.5939, seconds: 1, weight: 0.15,
   units: {length: ft, force: lbf, moment: lbf ft, stress: psf, density: slug/ft3, time: s}}
inch-ksi:
  {metres: 0.0254, kilograms: 175126.8, seconds: 1, weight: 0.18,
   units: {length: in, force: kip, moment: kip in, stress: ksi, density: kip s2/in4, time: s}}
um-kg-s:
  {metres: 1e-6, kilograms: 1, seconds: 1, weight: 0.1,
   units: {length: um, force: uN, moment: uN um, stress: MPa, density: kg/um3, time: s}}
m-kt-s:
  {metres: 1, kilograms: 1e6, seconds: 1, weight: 0.15,
   units: {length: m, force: MN, moment: MN m, stress: MPa, density: kt/m3, time: s}}
