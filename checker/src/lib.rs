//! Certificates for real semisimple Lie algebras.
