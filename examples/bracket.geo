// An angle bracket with a fillet and a hole, for Gmsh: gmsh -3 bracket.geo -format inp -o mesh.inp
SetFactory("OpenCASCADE");
Box(1) = {0, 0, 0, 8, 30, 50};
Box(2) = {0, 0, 42, 70, 30, 8};
Box(3) = {8, 0, 34, 8, 30, 8};
Cylinder(4) = {16, 0, 34, 0, 30, 0, 8};
Cylinder(5) = {55, 15, 40, 0, 0, 12, 5};
BooleanUnion(6) = {Volume{1}; Delete;}{Volume{2, 3}; Delete;};
BooleanDifference(7) = {Volume{6}; Delete;}{Volume{4, 5}; Delete;};
Physical Volume("BODY") = {7};
Physical Surface("FOOT") = Surface In BoundingBox{-1, -1, -1, 9, 31, 1};
Physical Surface("TIP") = Surface In BoundingBox{69, -1, 41, 71, 31, 51};
Mesh.SaveGroupsOfNodes = 1;
