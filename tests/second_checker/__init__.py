"""A second checker for liecert certificates, written from spec/ alone.

Section and lemma numbers refer to format.md, soundness.md, near.md and full.md there.
"""
