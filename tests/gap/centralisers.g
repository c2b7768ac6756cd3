# Prints invariants of the centraliser of each triple of `liecert`, computed from the triple alone:
# the dimensions in k and in p of its derived algebra and of its centre, and the rank of the former.

form := liecert.forms[1];;
Sides := function(space)
  return List([1, -1], sign -> Dimension(Subspace(form.algebra,
    List(Basis(space), x -> x + sign * form.theta(x)))));
end;;

for orbit in form.orbits do
  whole := LieCentralizer(form.algebra, Subalgebra(form.algebra, orbit.triple));
  derived := LieDerivedSubalgebra(whole);
  rank := 0;
  if Dimension(derived) > 0 then rank := Dimension(CartanSubalgebra(derived)); fi;
  Print(Concatenation(Sides(derived), Sides(LieCentre(whole)), [rank]), "\n");
od;
