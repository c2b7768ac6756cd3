# Read this file to define the record `liecert`, and nothing else:
#
#   liecert.forms[i].algebra, .basis, .name
#   liecert.forms[i].theta              the Cartan involution, as a function
#   liecert.forms[i].matrices           those of the basis, if it has any
#   liecert.forms[i].orbits[n].triple   [f, h, e]; `elements` in place of `orbits` after `classify`
#   liecert.forms[i].elements[n].labels after `conjugacy`, with `liecert.forms[i].classes`
#   liecert.forms[i].derived            after `structure`
#   liecert.map                         an isomorphism from forms[1] to forms[2], as a function
#
# The checker has proved everything outside the records called `derived`.
# If CoReLG is loaded the field is its SqrtField, and otherwise the cyclotomics.
liecert := CallFuncList(function()
local field, root, vector, linear, matrix, algebra, form, result;

if IsBoundGlobal("SqrtField") then
  field := ValueGlobal("SqrtField");
  root := ValueGlobal("Sqroot");
else
  field := Cyclotomics;
  root := function(n)
    # The root lies in the cyclotomic field of order 4n.
    SetCyclotomicsLimit(Maximum(GetCyclotomicsLimit(), 4 * n));
    return Sqrt(n);
  end;
fi;

# Terms are written coefficient, index, coefficient, index, ...
vector := function(form, terms)
  return Sum([2, 4 .. Length(terms)],
    n -> (terms[n - 1] * One(field)) * form.basis[terms[n]], Zero(form.algebra));
end;

linear := function(source, target, images)
  images := List(images, terms -> vector(target, terms));
  return x -> LinearCombination(images, Coefficients(source.basis, x));
end;

matrix := function(size, terms)
  local entries, n;
  entries := ListWithIdenticalEntries(size ^ 2, Zero(field));
  for n in [2, 4 .. Length(terms)] do
    entries[terms[n]] := terms[n - 1] * One(field);
  od;
  return List([0 .. size - 1], row -> entries{row * size + [1 .. size]});
end;

algebra := function(name, names, brackets, theta)
  local table, bracket, n, form;
  table := EmptySCTable(Length(names), Zero(field), "antisymmetric");
  for bracket in brackets do
    for n in [1, 3 .. Length(bracket[3]) - 1] do
      bracket[3][n] := bracket[3][n] * One(field);
    od;
    SetEntrySCTable(table, bracket[1], bracket[2], bracket[3]);
  od;
  form := rec(name := name, algebra := LieAlgebraByStructureConstants(field, table, names));
  form.basis := Basis(form.algebra);
  form.theta := linear(form, form, theta);
  return form;
end;

