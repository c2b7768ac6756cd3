"""A second checker for liecert certificates, written from spec/ alone.

Section and lemma numbers refer to spec/format.md, spec/soundness.md and spec/near.md.
"""
