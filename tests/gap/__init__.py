"""Round trips through GAP with CoReLG, SymPy and pdflatex."""
