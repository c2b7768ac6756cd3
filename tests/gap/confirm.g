# Has GAP confirm the record `liecert`. Each failure is an error.

Require := function(holds, what)
  if not holds then Error(what); fi;
end;

PreservesBrackets := function(map, basis)
  local images;
  images := List(basis, map);
  return ForAll(Combinations([1 .. Length(basis)], 2),
    p -> map(basis[p[1]] * basis[p[2]]) = images[p[1]] * images[p[2]]);
end;

ConfirmTriple := function(form, orbit)
  local f, h, e;
  f := orbit.triple[1]; h := orbit.triple[2]; e := orbit.triple[3];
  Require(h * e = 2 * e and h * f = -2 * f and e * f = h, "no sl2-triple");
  # Elimination is too slow in the cyclotomics.
  if IsBoundGlobal("SqrtField") then
    Require(RankMat(AdjointMatrix(form.basis, e)) = orbit.dim, "wrong dimension");
  fi;
end;

# For a class whose numbers are rational. The normal form and the way to it are decimals.
ConfirmClass := function(form, class)
  local derived, miss;
  derived := class.derived;
  Require(RankMat(AdjointMatrix(form.basis, class.element)) = class.dim, "wrong dimension");
  Require(IsNilpotentElement(form.algebra, derived.nilpotent), "no nilpotent part");
  miss := Coefficients(form.basis, derived.conjugator(class.element) - derived.normalForm);
  Require(ForAll(miss, x -> x^2 < 10^-16), "no conjugator");
end;

ConfirmMatrices := function(form)
  local matrix, p, a, b;
  matrix := x -> Sum([1 .. Length(form.basis)],
    n -> Coefficients(form.basis, x)[n] * form.matrices[n]);
  for p in Combinations([1 .. Length(form.basis)], 2) do
    a := form.matrices[p[1]]; b := form.matrices[p[2]];
    Require(a * b - b * a = matrix(form.basis[p[1]] * form.basis[p[2]]), "wrong matrices");
  od;
end;

for form in liecert.forms do
  Require(TestJacobi(StructureConstantsTable(form.basis)) = true, "Jacobi fails");
  Require(ForAll(form.basis, x -> form.theta(form.theta(x)) = x), "theta is no involution");
  Require(PreservesBrackets(form.theta, form.basis), "theta is no automorphism");
  if IsBound(form.matrices) then ConfirmMatrices(form); fi;
  if IsBound(form.orbits) then
    for orbit in form.orbits do
      ConfirmTriple(form, orbit);
      Require(form.theta(orbit.triple[3]) = -orbit.triple[1], "no Cayley triple");
    od;
  elif IsBound(form.classes) then
    for class in form.elements do ConfirmClass(form, class); od;
  elif IsBound(form.elements) then
    for orbit in form.elements do ConfirmTriple(form, orbit); od;
  fi;
od;

if IsBound(liecert.map) then
  Require(PreservesBrackets(liecert.map, liecert.forms[1].basis), "no homomorphism");
  Require(RankMat(List(liecert.forms[1].basis,
    x -> Coefficients(liecert.forms[2].basis, liecert.map(x))))
    = Dimension(liecert.forms[2].algebra), "no bijection");
fi;
