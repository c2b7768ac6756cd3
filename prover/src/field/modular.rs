//! Images of the field modulo primes.
